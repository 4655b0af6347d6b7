import type { InjectionKey, Ref } from 'vue'
import type { PagingStore } from '../stores/paging'
import type { RowSource } from './row-source'

/** What a grid offers to a paginator inside it. */
export interface PagingHost {
  store: PagingStore
  rows: Readonly<Ref<Pick<RowSource, 'pagedTotal' | 'hasNextPage'>>>
  locale: Readonly<Ref<string>>
  /** Each paginator counts itself here, which turns paging on. */
  paginators: Ref<number>
}

export const pagingHostKey: InjectionKey<PagingHost | undefined> = /* @__PURE__ */ Symbol()

/** `useUrlState` provides a function under this key, which a paginator calls once its props are in that store. */
export const paginatorLinkKey = (store: PagingStore): string => `${store.$id}:address`
