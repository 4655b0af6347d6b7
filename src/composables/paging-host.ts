import type { InjectionKey } from 'vue'
import type { PagingStore } from '../stores/paging'

/** What a grid offers to a paginator inside it. The getters are reactive. */
export interface PagingHost {
  store: PagingStore
  /** The number of things that are paged; undefined while it is not known. */
  readonly total: number | undefined
  /** Whether a page follows this one, which is known also when the total is not. */
  readonly hasNext: boolean
  readonly locale: string
  /** Turns paging on, until the returned function is called. */
  attach(): () => void
}

export const pagingHostKey: InjectionKey<PagingHost | undefined> = /* @__PURE__ */ Symbol('paging')

/** `useUrlState` provides a function under this key, which a paginator calls once its props are in that store. */
export const paginatorLinkKey = (store: PagingStore): string => `${store.$id}:address`
