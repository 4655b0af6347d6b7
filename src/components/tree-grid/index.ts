export { default as WnTreeGrid } from './WnTreeGrid.vue'
export type {
  RowToggleEvent,
  TreeGridState,
  WnTreeGridEmits,
  WnTreeGridMethods,
  WnTreeGridProps,
  WnTreeGridSlots,
} from '../../composables/tree/props'
