import type { Remote } from '../../composables/remote/types'
import type { ScrollToItemOptions } from '../../composables/use-virtual-axis'
import type { Key, PrimaryKey } from '../../query/types'
import type { VirtualState } from '../../stores/chunk'

export interface WnVirtualForProps<Item> {
  /** An `undefined` entry is an item that is not loaded yet. */
  items?: readonly (Item | undefined)[]
  /** The value of `useRemoteVirtual`, `useRemoteInfinite` or `useRemotePaging`. It takes the place of `items`. */
  remote?: Remote<Item, PrimaryKey>
  /** The field or function that gives each item a unique, lasting key. The index by default. */
  itemKey?: (keyof Item & string) | ((item: Item, index: number) => Key)
  /** Pixels along the list: exact, or an estimate that measuring corrects. `{ estimate: 48 }` by default. */
  itemSize?: number | ((item: Item, index: number) => number) | { estimate: number }
  /** The list's length on screen; a number is pixels. By default it fills its parent. */
  containerSize?: number | string
  /** Read once, when the list is created. */
  orientation?: 'vertical' | 'horizontal'
  /** Scrolls with that element, the page or the list around this one, and has no scrollbar of its own. */
  scrollContainer?: HTMLElement | 'window' | 'parent' | null
  /** How many items there are, when `items` holds only some. */
  totalItemCount?: number
  /** The index of `items[0]` among all items. */
  itemsOffset?: number
  /** Pixels drawn beyond each edge. */
  overscan?: number
  /** Indexes that stay in the page when out of view, such as the active option of a listbox. */
  keepMounted?: readonly number[]
  role?: string
  itemRole?: string
  /** More attributes and listeners for the element around a loaded item. */
  itemAttrs?: (item: Item, index: number) => Record<string, unknown>
  /** Names the chunk store, which then outlives the list and brings it back to where it was. */
  storeId?: string
}

export interface WnVirtualForEmits {
  /** A new range is about to be drawn. */
  chunkPreload: [state: VirtualState]
  /** A new range has been drawn. */
  chunkLoad: [state: VirtualState]
}

export interface VirtualItemPlace {
  index: number
  count: number
  even: boolean
  odd: boolean
  first: boolean
  last: boolean
}

export interface VirtualItemContext<Item> extends VirtualItemPlace {
  item: Item
}

export interface WnVirtualForSlots<Item> {
  default?(context: VirtualItemContext<Item>): unknown
  /** Stands in for an item that is not loaded yet. */
  placeholder?(place: VirtualItemPlace): unknown
  /** Sticks to the start of the list, and scrolls with it the other way. */
  header?(): unknown
  /** With `remote`, replaces the message and the button that a failed request shows. */
  error?(failure: { error: Error; retry(): void }): unknown
}

/** What a template ref to the list gives. */
export interface WnVirtualForMethods {
  /** The range that is drawn, overscan included. */
  readonly state: VirtualState
  readonly firstVisible: number
  readonly lastVisible: number
  scrollTo(index: number, options?: ScrollToItemOptions): void
  scrollNext(): void
  scrollPrev(): void
  scrollNextPage(): void
  scrollPrevPage(): void
}
