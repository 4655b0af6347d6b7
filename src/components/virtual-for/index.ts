export { default as WnVirtualFor } from './WnVirtualFor.vue'
export type { ScrollToItemOptions } from '../../composables/use-virtual-axis'
export type { ScrollAlign } from '../../virtual/axis'
export type {
  VirtualItemContext,
  VirtualItemPlace,
  WnVirtualForEmits,
  WnVirtualForMethods,
  WnVirtualForProps,
  WnVirtualForSlots,
} from './types'
