import type { VNode } from 'vue'
import type { Cancellable } from '../../composables/cancellable'
import type { IncomingChip } from '../../composables/chips/drag-state'
import type { ItemKey } from '../../composables/chips/entries'
import type { ChipsSelectionChangeEvent } from '../../composables/chips/use-chip-selection'
import type { DisplayDensity } from '../../composables/config'
import type { Key } from '../../query/types'

export interface WnChipsAreaProps<Item> {
  /** The items that the `item` slot draws. Leave it out to give chips as children. */
  modelValue?: readonly Item[]
  /** The field that identifies an item, `id` by default, or a function. A string or a number is its own key. */
  itemKey?: ItemKey<Item>
  /** The ids of the selected chips. */
  selection?: readonly Key[]
  /** `multiple` by default. */
  selectionMode?: 'single' | 'multiple'
  /** `horizontal`, the default, wraps. */
  orientation?: 'horizontal' | 'vertical'
  /** Chips can be moved between areas that have the same group. */
  group?: string
  /** Whether the area takes a chip from another of its group. */
  accepts?: (chip: IncomingChip<Item>) => boolean
  /** Other areas get copies, and this one's chips stay as they are. A function makes the copy, and may give it a new id. */
  copy?: boolean | ((item: Item) => Item)
  /** A number is pixels. */
  width?: number | string
  /** A number is pixels. Chips that do not fit scroll. */
  height?: number | string
  /** For the chips that do not set their own. */
  displayDensity?: DisplayDensity
  /** Names the order and selection stores, which then outlive the area. */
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
  'update:modelValue': [items: Item[]]
  'update:selection': [selection: Key[]]
  /** The user is about to move a chip within, into or out of the area. */
  reorder: [event: ChipsReorderEvent]
  /** A chip came from another area or went to one, and neither cancelled. */
  transfer: [event: ChipsTransferEvent]
  selectionChange: [event: ChipsSelectionChangeEvent]
}

export interface WnChipsAreaSlots<Item> {
  /** The chips, when there is no `v-model`. */
  default?: () => VNode[]
  /** The chip of one item of the `v-model`. */
  item?: (scope: { item: Item; index: number }) => VNode[]
  /** Follows the last chip on its line, outside the list: the place for a text field or an Add button. */
  append?: () => VNode[]
}

export interface WnChipsAreaMethods {
  /** Focuses the chip with that id, or else the area's tab stop. */
  focus(id?: Key): void
}
