import type { VNodeChild } from 'vue'
import type { Cancellable } from '../../composables/cancellable'

export interface WnPaginatorProps {
  /**
   * The current page, counted from 0. Bind it with `v-model:page`.
   * @default 0
   */
  page?: number
  /**
   * The number of rows on a page. Bind it with `v-model:per-page`.
   * @default 25
   */
  perPage?: number
  /** The number of rows on all pages. A grid supplies it. Without it, there is no last page to go to. */
  totalRecords?: number
  /**
   * Whether another page follows, when the total is not known. By default a grid supplies it, and outside a
   * grid it is true.
   */
  hasNextPage?: boolean
  /**
   * The page sizes that the user can choose from. The current size is always among them.
   * @default [10, 25, 50, 100]
   */
  selectOptions?: readonly number[]
  /** The locale in which numbers are written. By default it is the grid's, or else the app's. */
  locale?: string
  /**
   * Names the store of `usePagingStore`, which then outlives the paginator. Inside a grid, the grid's store
   * is used. It is read once.
   */
  storeId?: string
}

export interface PagingEvent {
  current: number
  next: number
}

export interface PagingDoneEvent {
  previous: number
  current: number
}

export interface WnPaginatorEmits {
  /** The page has changed. */
  'update:page': [page: number]
  /** The page size has changed. */
  'update:perPage': [perPage: number]
  /** A button, the page field or a method is about to turn the page. Set `event.cancel` to refuse. */
  paging: [event: Cancellable<PagingEvent>]
  /** The page has changed, for whatever reason. Remote rows may still be loading. */
  pagingDone: [event: PagingDoneEvent]
}

export interface WnPaginatorMethods {
  /** Goes to a page, or to the nearest one that exists. */
  paginate(page: number): void
  /** Goes one page forwards. */
  nextPage(): void
  /** Goes one page back. */
  previousPage(): void
}

export interface PaginatorState extends WnPaginatorMethods {
  page: number
  perPage: number
  totalRecords: number | undefined
  /** Undefined while the total is not known. */
  totalPages: number | undefined
  isFirstPage: boolean
  isLastPage: boolean
  /** Such as "26–50 of 3,201". */
  rangeText: string
  selectOptions: number[]
  /** Changes the page size, and goes to the page that holds the row that was first. */
  setPerPage(perPage: number): void
}

export interface WnPaginatorSlots {
  /** Replaces `WnPageSize` and `WnPageNav`, which may be put back in any order. */
  default?(state: PaginatorState): VNodeChild
}
