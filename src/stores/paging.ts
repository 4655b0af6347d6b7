import { wholeNumber } from '../query/whole-number'
import { defineStoreFamily, type FamilyStore, type UseStore } from './store-family'

export interface PagingState {
  /** Counted from 0. */
  page: number
  perPage: number
}

export interface PagingActions {
  setPage(page: number): void
  setPerPage(perPage: number): void
}

export type PagingStore = FamilyStore<PagingState, PagingActions>

export const usePagingStore: UseStore<PagingStore> = /* @__PURE__ */ defineStoreFamily<
  PagingState,
  PagingActions
>('paging', () => ({ page: 0, perPage: 25 }), {
  setPage(page) {
    this.page = wholeNumber('page', page, 0)
  },
  setPerPage(perPage) {
    this.perPage = wholeNumber('perPage', perPage, 1)
  },
})
