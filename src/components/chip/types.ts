import type { VNode } from 'vue'
import type { Cancellable } from '../../composables/cancellable'
import type { DisplayDensity } from '../../composables/config'
import type { Key } from '../../query/types'

export type ChipVariant = 'primary' | 'success' | 'warning' | 'danger'

export interface WnChipProps {
  /** Names the chip in events and in its area's order and selection. It is not a DOM id. */
  id?: Key
  disabled?: boolean
  removable?: boolean
  selectable?: boolean
  selected?: boolean
  /** Lets the user move the chip within its area, or to another area of the same group. */
  draggable?: boolean
  variant?: ChipVariant
  /** Any opaque CSS colour. The text is black or white, whichever reads better on it. */
  color?: string
  displayDensity?: DisplayDensity
  /** A number is pixels, here and in the other sizes. */
  minWidth?: number | string
  maxWidth?: number | string
  minHeight?: number | string
  maxHeight?: number | string
}

export interface ChipEvent {
  id: Key
  /** Null when code made the change. */
  originalEvent: Event | null
}

export type ChipSelectedChangingEvent = Cancellable<ChipEvent & { selected: boolean }>

export interface WnChipEmits {
  /** A click that did not drag, Enter or Space. */
  click: [event: MouseEvent | KeyboardEvent]
  /** The user asks for the chip to go. The app does the removing. */
  remove: [event: ChipEvent]
  selectedChanging: [event: ChipSelectedChangingEvent]
  'update:selected': [selected: boolean]
  /** A drag by mouse or touch has begun. */
  moveStart: [event: ChipEvent]
  /** The drag is over, whether or not the chip moved. */
  moveEnd: [event: ChipEvent]
}

export interface WnChipSlots {
  /** The label. */
  default?: () => VNode[]
  prefix?: () => VNode[]
  suffix?: () => VNode[]
  'select-icon'?: () => VNode[]
  'remove-icon'?: () => VNode[]
  /** Outside the chip, linking it to the one before. The first chip has none. */
  'prefix-connector'?: () => VNode[]
  /** Outside the chip, linking it to the one after. The last chip has none. */
  'suffix-connector'?: () => VNode[]
}

export interface WnChipMethods {
  focus(options?: FocusOptions): void
  select(): void
  deselect(): void
}
