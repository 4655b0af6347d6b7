import { computed, shallowRef, watch } from 'vue'
import { pageRange } from '../../composables/ranges'
import type { RowSource, RowsInput } from '../../composables/row-source'
import type { GridProps } from '../host'

export function isFetchedByHand(props: GridProps): boolean {
  return props.pagingMode === 'remote' || props.totalItemCount !== undefined
}

/** Rows that the app fetches, filters and sorts itself. `data` is the page, or the rows from `dataOffset` on. */
export function useFetchedRows({ props, query, page, keyOf }: RowsInput<GridProps>): RowSource {
  const data = (): readonly object[] => props.data ?? []
  const isPage = (): boolean => props.pagingMode === 'remote'
  const total = (): number | undefined => (isPage() ? props.totalRecords : props.totalItemCount)
  const offset = (): number => page.value?.skip ?? 0
  const first = (): number => (isPage() ? 0 : offset() - (props.dataOffset ?? 0))
  const held = computed(() => data().filter(Boolean))
  const isBehind = shallowRef(false)
  watch([query, page], () => (isBehind.value = true))
  watch(
    () => props.isLoading,
    (isLoading) => (isBehind.value &&= !!isLoading),
  )
  return {
    partial: true,
    error: undefined,
    get count() {
      return isPage() ? data().length : pageRange(page.value, total() ?? 0).end - offset()
    },
    get offset() {
      return offset()
    },
    get length() {
      return total()
    },
    get pagedTotal() {
      return total()
    },
    get total() {
      return total()
    },
    get hasNextPage() {
      return data().length >= (page.value?.take ?? Infinity)
    },
    get busy() {
      return !!props.isLoading
    },
    get stale() {
      return isBehind.value && props.isLoading
    },
    rowAt: (index) => data()[first() + index],
    rowByKey: (key) => held.value.find((row) => keyOf(row) === key),
    rowsBetween: async ({ start, end }) =>
      data()
        .slice(Math.max(0, first() + start), Math.max(0, first() + end))
        .filter(Boolean),
    async *allRows() {
      yield held.value
    },
    distinct: () =>
      Promise.reject(new Error('Rows that are fetched by hand need a `uniqueColumnValuesStrategy`.')),
    refresh() {},
  }
}
