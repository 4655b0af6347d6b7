import type { Remote } from '../../composables/remote/types'
import type { ScrollToItemOptions } from '../../composables/use-virtual-axis'
import type { Key, PrimaryKey } from '../../query/types'
import type { VirtualState } from '../../stores/chunk'

export interface WnVirtualForProps<Item> {
  /**
   * The items of the list. An `undefined` entry is an item that is not loaded yet.
   * @category Data
   */
  items?: readonly (Item | undefined)[]
  /**
   * Items from a server, in place of `items`. Pass what `useRemoteVirtual`, `useRemoteInfinite` or
   * `useRemotePaging` returns.
   * @category Data
   */
  remote?: Remote<Item, PrimaryKey>
  /**
   * The field or function that gives each item a unique, lasting key. By default the key is the index.
   * @category Data
   */
  itemKey?: (keyof Item & string) | ((item: Item, index: number) => Key)
  /**
   * An item's height in pixels, or its width in a horizontal list. Give an exact size, or an estimate that
   * measuring corrects.
   * @default { estimate: 48 }
   * @category Layout
   */
  itemSize?: number | ((item: Item, index: number) => number) | { estimate: number }
  /**
   * The list's height, or its width when it is horizontal, in pixels or as a CSS length. By default it fills
   * its parent.
   * @category Layout
   */
  containerSize?: number | string
  /**
   * The direction in which the list scrolls. It is read once, so change the list's `key` with it.
   * @default 'vertical'
   * @category Layout
   */
  orientation?: 'vertical' | 'horizontal'
  /**
   * Makes the list scroll with an element, with the page, or with the list around it (`'parent'`). It then
   * has no scrollbar of its own.
   * @category Layout
   */
  scrollContainer?: HTMLElement | 'window' | 'parent' | null
  /**
   * The number of all items, when `items` holds only some of them.
   * @category Fetching by hand
   */
  totalItemCount?: number
  /**
   * The index of `items[0]` among all items.
   * @default 0
   * @category Fetching by hand
   */
  itemsOffset?: number
  /**
   * How many pixels of items are drawn beyond each edge of the view.
   * @default 200
   * @category Layout
   */
  overscan?: number
  /**
   * The indexes of items that stay in the page when they are out of view, such as the active option of a
   * listbox.
   * @category Accessibility
   */
  keepMounted?: readonly number[]
  /**
   * The ARIA role of the list.
   * @default 'list'
   * @category Accessibility
   */
  role?: string
  /**
   * The ARIA role of each item.
   * @default 'listitem'
   * @category Accessibility
   */
  itemRole?: string
  /**
   * Returns further attributes and listeners for the element around a loaded item.
   * @category Accessibility
   */
  itemAttrs?: (item: Item, index: number) => Record<string, unknown>
  /**
   * Names the store of `useChunkStore`, which then outlives the list, so that a list which mounts again
   * returns to the same item. Setting the store's `startIndex` scrolls the list.
   * @category Data
   */
  storeId?: string
}

export interface WnVirtualForEmits {
  /** A new range of items is about to be drawn. The first comes once the list is mounted and knows its size. */
  chunkPreload: [state: VirtualState]
  /** A new range of items has been drawn. */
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
  /** Draws one item. */
  default?(context: VirtualItemContext<Item>): unknown
  /** Stands in for an item that is not loaded yet. */
  placeholder?(place: VirtualItemPlace): unknown
  /** A header that sticks to the start of the list, and scrolls with it sideways. */
  header?(): unknown
  /** Replaces the message and the Retry button that show when a `remote` request fails. */
  error?(failure: { error: Error; retry(): void }): unknown
}

/** What a template ref to the list gives. */
export interface WnVirtualForMethods {
  /** The range of items that is drawn, including the overscan. */
  readonly state: VirtualState
  /** The index of the first item in view. */
  readonly firstVisible: number
  /** The index of the last item in view. */
  readonly lastVisible: number
  /**
   * Scrolls to an item, by default to the start of the view. The item stays there while others are measured,
   * until the user scrolls. `smooth` is ignored when the user prefers reduced motion.
   */
  scrollTo(index: number, options?: ScrollToItemOptions): void
  /** Scrolls one item forwards. */
  scrollNext(): void
  /** Scrolls one item back. */
  scrollPrev(): void
  /** Scrolls forwards by the length of the view. */
  scrollNextPage(): void
  /** Scrolls back by the length of the view. */
  scrollPrevPage(): void
}
