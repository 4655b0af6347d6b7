export type { ChipsSelectionChangeEvent } from '../../composables/chips/use-chip-selection'
export type {
  ChipsReorderEvent,
  ChipsTransferEvent,
  WnChipsAreaEmits,
  WnChipsAreaMethods,
  WnChipsAreaProps,
  WnChipsAreaSlots,
} from './types'
export { default as WnChipsArea } from './WnChipsArea.vue'
