import { computed, provide, shallowRef, watch, watchPostEffect, type ComputedRef, type Ref } from 'vue'
import { bindPaging } from '../composables/bind-paging'
import { pagingHostKey } from '../composables/paging-host'
import { lastPageOf, type PageWindow } from '../composables/ranges'
import type { RowSource, RowsInput } from '../composables/row-source'
import { stableComputed } from '../composables/stable-computed'
import type { StoreScope } from '../composables/use-stores'
import { usePagingStore, type PagingStore } from '../stores/paging'
import type { GridColumns } from './columns/use-columns'
import type { GridHost } from './host'

export interface GridPaging {
  store: PagingStore
  window: ComputedRef<PageWindow | undefined>
  /** Keeps the page within the rows, and serves paginators. */
  follow(rows: Readonly<Ref<RowSource>>, locale: Readonly<Ref<string>>): void
}

/** A paginator in the default slot, known from its props before it is set up: the first render is already paged. */
export interface PaginatorHint {
  page?: number
  perPage?: number
}

export function usePaging(
  { props, emit, alwaysPaged }: GridHost,
  stores: StoreScope,
  query: RowsInput['query'],
  hint: () => PaginatorHint | undefined,
  columns: GridColumns,
): GridPaging {
  const store = stores.open(usePagingStore)
  const { page, perPage } = hint() ?? {}
  if (page !== undefined) store.setPage(page)
  if (perPage !== undefined) store.setPerPage(perPage)

  /** How many things have yet to arrive: the options of each lookup, and the first rows. */
  const awaited = (): number =>
    columns.all.value.filter(({ options }) => options?.length === 0).length + +!columns.sampleRows().length

  // A page that the app gives together with a query, as from a URL, belongs to that query.
  let pageBefore = props.page
  watchPostEffect(() => (pageBefore = props.page))
  // Synchronous, so that no source of rows ever sees the new query together with the old page.
  watch(
    [query, awaited],
    // What arrives tells the columns' types and labels, and so may bring a restored query into force.
    ([, now], [, before]) => now === before && store.setPage((props.page !== pageBefore && props.page) || 0),
    { flush: 'sync' },
  )
  bindPaging(props, emit, store)

  const paginators = shallowRef(0)
  const isPaged = computed(
    () => !!hint() || paginators.value > 0 || props.perPage !== undefined || !!alwaysPaged?.(),
  )
  const window = stableComputed(() =>
    isPaged.value ? { skip: store.page * store.perPage, take: store.perPage } : undefined,
  )

  const follow: GridPaging['follow'] = (rows, locale) => {
    const total = computed(() => rows.value.pagedTotal)
    const lastPage = computed(() => lastPageOf(total.value ?? Infinity, store.perPage))
    // With no rows at all the page is kept: it may have been restored before the data arrived.
    const isSettled = (): boolean => !rows.value.busy && !rows.value.stale && rows.value.unfilteredTotal !== 0
    const pastEnd = (): unknown => isPaged.value && isSettled() && store.page > lastPage.value && total.value
    // In two steps, so that the watchers which wait have run: a page may come together with the grouping that has it.
    const doubts = shallowRef(0)
    watch(pastEnd, () => doubts.value++)
    watch(
      doubts,
      () => {
        const count = pastEnd()
        // The same goes for no matches, while something that may bring some has yet to arrive.
        if (count || (count === 0 && !awaited())) store.setPage(lastPage.value)
      },
      { immediate: true },
    )
    provide(pagingHostKey, { store, rows, locale, paginators })
  }

  return { store, window, follow }
}
