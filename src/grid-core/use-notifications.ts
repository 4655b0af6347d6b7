import { computed, onMounted, watch } from 'vue'
import { stableComputed } from '../composables/stable-computed'
import { cloneJson } from '../query/json'
import { useChunkStore } from '../stores/chunk'
import type { GridCore, Grid } from './context'

/** "12 of 340 rows"; undefined while the number is not known. */
export function rowCountText({ rows, query, t }: GridCore): string | undefined {
  const { total, unfilteredTotal, stale } = rows.value
  if (total === undefined || stale) return undefined
  if (!query.value.filter || unfilteredTotal === undefined) return t('gridRowCount', { count: total })
  return t('gridMatchCount', { matches: total, count: unfilteredTotal })
}

/** Tells the app, the chunk store and screen readers what has changed. */
export function useNotifications(grid: Grid): void {
  const { host, stores, rows, query, paging, filtering, viewport, announcer } = grid
  const chunk = stores.open(useChunkStore)
  const wholeQuery = stableComputed(() => cloneJson({ ...query.value, ...paging.window.value }))
  const drawn = stableComputed(() => {
    const { start, end } = viewport.rowAxis
    return { startIndex: start.value, chunkSize: end.value - start.value }
  })
  onMounted(() => {
    watch(wholeQuery, (value) => host.emit('queryChange', cloneJson(value)), { immediate: true })
    watch(
      drawn,
      (state) => {
        chunk.setRange(state)
        host.emit('dataPreLoad', { ...state })
      },
      { immediate: true },
    )
  })

  const isSettled = computed(() => !rows.value.busy && !rows.value.stale && !rows.value.counting)
  let reported = filtering.filter.value
  watch(
    [filtering.filter, isSettled],
    ([filter]) => {
      if (!isSettled.value || filter === reported) return
      reported = filter
      host.emit('filteringDone', { filter: cloneJson(filter), total: rows.value.total })
      announcer.say(rowCountText(grid) ?? '')
    },
    { flush: 'post' },
  )
}
