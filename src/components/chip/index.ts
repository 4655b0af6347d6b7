export { default as WnChip } from './WnChip.vue'
export type {
  ChipEvent,
  ChipSelectedChangingEvent,
  ChipVariant,
  WnChipEmits,
  WnChipMethods,
  WnChipProps,
  WnChipSlots,
} from './types'
