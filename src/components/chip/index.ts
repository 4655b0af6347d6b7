export { default as WnChip } from './WnChip.vue'
export type {
  ChipEvent,
  ChipSelectedChangingEvent,
  ChipVariant,
  WnChipEmits,
  WnChipProps,
  WnChipSlots,
} from './types'
