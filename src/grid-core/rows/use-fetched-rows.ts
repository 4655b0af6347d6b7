import { computed, shallowRef, watch } from 'vue'
import { extended, withGetters } from '../../composables/extended'
import { pageRange } from '../../composables/ranges'
import { withFlatCounts, type RowSource, type RowsInput } from '../../composables/row-source'
import { useRowWindow } from '../../composables/row-window'
import type { GridProps } from '../host'

export function isFetchedByHand(props: GridProps): boolean {
  return props.pagingMode === 'remote' || props.totalItemCount !== undefined
}

/** Rows that the app fetches, filters and sorts itself. `data` is the page, or the rows from `dataOffset` on. */
export function useFetchedRows({ props, query, page, keyOf }: RowsInput<GridProps>): RowSource {
  const data = (): readonly object[] => props.data ?? []
  const isPage = (): boolean => props.pagingMode === 'remote'
  const total = (): number | undefined => (isPage() ? props.totalRecords : props.totalItemCount)
  const skip = (): number => page.value?.skip ?? 0
  /** The position of `data[0]`. */
  const first = (): number => (isPage() ? skip() : (props.dataOffset ?? 0))
  const onPage = useRowWindow(
    () => (isPage() ? { start: skip(), end: skip() + data().length } : pageRange(page.value, total() ?? 0)),
    (position) => data()[position - first()],
  )
  const present = computed(() => data().filter(Boolean))
  // The app holds the previous rows itself, so all there is to tell is whether they are stale.
  const isBehind = shallowRef(false)
  watch([query, page], () => (isBehind.value = true))
  watch(
    () => props.isLoading,
    (isLoading) => (isBehind.value &&= !!isLoading),
  )
  const state = withGetters(onPage, {
    total: total,
    hasNextPage: () => data().length >= (page.value?.take ?? Infinity),
    busy: () => !!props.isLoading,
    stale: () => isBehind.value && props.isLoading,
  })
  return extended(withFlatCounts(state), {
    partial: true,
    error: undefined,
    rowByKey: (key) => present.value.find((row) => keyOf(row) === key),
    async rowsBetween({ start, end }) {
      const inData = (index: number): number => Math.max(0, skip() + index - first())
      return data().slice(inData(start), inData(end)).filter(Boolean)
    },
    async *allRows() {
      yield present.value
    },
    refresh() {},
  } satisfies Partial<RowSource>)
}
