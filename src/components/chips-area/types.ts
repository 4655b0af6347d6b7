import type { VNode } from 'vue'
import type { Cancellable } from '../../composables/cancellable'
import type { IncomingChip } from '../../composables/chips/drag-state'
import type { ItemKey } from '../../composables/chips/entries'
import type { ChipsSelectionChangeEvent } from '../../composables/chips/use-chip-selection'
import type { DisplayDensity } from '../../composables/config'
import type { Key } from '../../query/types'

export interface WnChipsAreaProps<Item> {
  /**
   * The items that the `item` slot draws, bound with `v-model`. The area emits a new array and never changes
   * yours. Leave it out to give chips as children.
   * @category Data
   */
  modelValue?: readonly Item[]
  /**
   * The field that identifies an item, or a function that returns its key. An item that is a string or a
   * number is its own key.
   * @default 'id'
   * @category Data
   */
  itemKey?: ItemKey<Item>
  /**
   * The ids of the selected chips. Bind it with `v-model:selection`.
   * @category Selection
   */
  selection?: readonly Key[]
  /**
   * Whether one chip or several can be selected at a time.
   * @default 'multiple'
   * @category Selection
   */
  selectionMode?: 'single' | 'multiple'
  /**
   * Lays the chips out in lines that wrap, or in one column.
   * @default 'horizontal'
   * @category Appearance
   */
  orientation?: 'horizontal' | 'vertical'
  /**
   * Lets the user move chips between all areas that have this group name.
   * @category Dragging
   */
  group?: string
  /**
   * Decides whether the area takes a chip from another area of its group. `item` is undefined when that area
   * has its chips as children.
   * @category Dragging
   */
  accepts?: (chip: IncomingChip<Item>) => boolean
  /**
   * Gives other areas copies, so that this area keeps its chips. A function makes the copy, and may give it a
   * new id.
   * @default false
   * @category Dragging
   */
  copy?: boolean | ((item: Item) => Item)
  /**
   * The area's width, in pixels or as a CSS length.
   * @category Appearance
   */
  width?: number | string
  /**
   * The area's height, in pixels or as a CSS length. Chips that do not fit scroll.
   * @category Appearance
   */
  height?: number | string
  /**
   * The density of the chips that do not set their own.
   * @category Appearance
   */
  displayDensity?: DisplayDensity
  /**
   * Names the stores of the order and the selection, which then outlive the area.
   * @category Data
   */
  storeId?: string
}

export interface ChipsTransferEvent {
  /** The chip that moves. */
  id: Key
  /** The area's ids after the move, first to last. */
  order: Key[]
  originalEvent: Event
}

export type ChipsReorderEvent = Cancellable<ChipsTransferEvent & { previousOrder: Key[] }>

export interface WnChipsAreaEmits<Item> {
  /** The items have a new order, or an item has moved into or out of the area. */
  'update:modelValue': [items: Item[]]
  /** The selection now differs from the `selection` prop. */
  'update:selection': [selection: Key[]]
  /** The user is about to move a chip within, into or out of the area. Set `event.cancel` to refuse. */
  reorder: [event: ChipsReorderEvent]
  /** A chip has come from another area or gone to one, and neither area cancelled the move. */
  transfer: [event: ChipsTransferEvent]
  /** The selection has changed. `originalEvent` is null when code changed it. */
  selectionChange: [event: ChipsSelectionChangeEvent]
}

export interface WnChipsAreaSlots<Item> {
  /** The chips, when there is no `v-model`. */
  default?: () => VNode[]
  /** Draws the chip for one item of the `v-model`. */
  item?: (scope: { item: Item; index: number }) => VNode[]
  /** Content that follows the last chip on its line, outside the list, such as a text field or an Add button. */
  append?: () => VNode[]
}

export interface WnChipsAreaMethods {
  /** Focuses the chip with this id or, without an id, the chip that Tab would reach. */
  focus(id?: Key): void
}
