import type { VNodeChild } from 'vue'
import type { Cancellable } from '../../composables/cancellable'

export interface WnPaginatorProps {
  /** Counted from 0. */
  page?: number
  perPage?: number
  /** The number of rows on all pages. A grid supplies it. Without it, there is no last page to go to. */
  totalRecords?: number
  /** Whether a page follows, when the total is not known. True by default; a grid supplies it. */
  hasNextPage?: boolean
  /** The page sizes on offer. The current one is always among them. */
  selectOptions?: readonly number[]
  locale?: string
  /** Names the paging store, which then outlives the paginator. In a grid, the grid's is used. Read once. */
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
  'update:page': [page: number]
  'update:perPage': [perPage: number]
  /** A button, the page field or a method is about to turn the page. */
  paging: [event: Cancellable<PagingEvent>]
  /** The page has changed, for whatever reason. */
  pagingDone: [event: PagingDoneEvent]
}

export interface WnPaginatorMethods {
  /** Goes to a page, or to the nearest one that exists. */
  paginate(page: number): void
  nextPage(): void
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
