import type { VNode } from 'vue'
import type { Cancellable } from '../../composables/cancellable'
import type { DisplayDensity } from '../../composables/config'
import type { Key } from '../../query/types'

export type ChipVariant = 'primary' | 'success' | 'warning' | 'danger'

export interface WnChipProps {
  /**
   * Identifies the chip in events, and in its area's order and selection. It is not a DOM id. By default one
   * is generated.
   * @category Behaviour
   */
  id?: Key
  /**
   * Makes the chip ignore input.
   * @category Behaviour
   */
  disabled?: boolean
  /**
   * Shows a remove button.
   * @category Behaviour
   */
  removable?: boolean
  /**
   * Lets the user select and deselect the chip with a click, Space or Enter.
   * @category Behaviour
   */
  selectable?: boolean
  /**
   * Whether the chip is selected. Bind it with `v-model:selected`.
   * @category Behaviour
   */
  selected?: boolean
  /**
   * Lets the user move the chip within its area, or to another area of the same group. The chip must be in a
   * `WnChipsArea`.
   * @category Behaviour
   */
  draggable?: boolean
  /**
   * Gives the chip one of the theme's colours.
   * @category Appearance
   */
  variant?: ChipVariant
  /**
   * Gives the chip any opaque CSS colour. The text is black or white, whichever reads better on it.
   * @category Appearance
   */
  color?: string
  /**
   * Makes the chip 32, 28 or 24 px high. By default it takes the density of its area, or else the app's.
   * @category Appearance
   */
  displayDensity?: DisplayDensity
  /**
   * The chip's minimum width, in pixels or as a CSS length.
   * @category Appearance
   */
  minWidth?: number | string
  /**
   * The chip's maximum width, in pixels or as a CSS length. A longer label ends in an ellipsis.
   * @category Appearance
   */
  maxWidth?: number | string
  /**
   * The chip's minimum height, in pixels or as a CSS length.
   * @category Appearance
   */
  minHeight?: number | string
  /**
   * The chip's maximum height, in pixels or as a CSS length.
   * @category Appearance
   */
  maxHeight?: number | string
}

export interface ChipEvent {
  id: Key
  /** Null when code made the change. */
  originalEvent: Event | null
}

export type ChipSelectedChangingEvent = Cancellable<ChipEvent & { selected: boolean }>

export interface WnChipEmits {
  /** The user has clicked the chip without dragging it, or pressed Enter or Space on it. */
  click: [event: MouseEvent | KeyboardEvent]
  /** The user asks to remove the chip. Your code removes it. */
  remove: [event: ChipEvent]
  /**
   * The user or a method is about to select or deselect the chip. Set `event.cancel` to refuse.
   * `originalEvent` is null for a method.
   */
  selectedChanging: [event: ChipSelectedChangingEvent]
  /** The chip has been selected or deselected. */
  'update:selected': [selected: boolean]
  /** The user has begun to drag the chip, by mouse or touch. */
  moveStart: [event: ChipEvent]
  /** The drag has ended, whether or not the chip moved. */
  moveEnd: [event: ChipEvent]
}

export interface WnChipSlots {
  /** The chip's label. */
  default?: () => VNode[]
  /** Content before the label, such as an icon. */
  prefix?: () => VNode[]
  /** Content after the label. */
  suffix?: () => VNode[]
  /** Replaces the tick of a selected chip. */
  'select-icon'?: () => VNode[]
  /** Replaces the cross on the remove button. */
  'remove-icon'?: () => VNode[]
  /**
   * Content that stands between this chip and the one before. The first chip has none, and it is hidden
   * during a drag.
   */
  'prefix-connector'?: () => VNode[]
  /**
   * Content that stands between this chip and the one after. The last chip has none, and it is hidden during
   * a drag.
   */
  'suffix-connector'?: () => VNode[]
}

export interface WnChipMethods {
  /** Focuses the chip. */
  focus(options?: FocusOptions): void
  /** Selects the chip. */
  select(): void
  /** Deselects the chip. */
  deselect(): void
}
