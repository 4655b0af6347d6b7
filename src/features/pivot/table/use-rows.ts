import { computed, shallowRef, watch } from 'vue'
import { extended, withGetters } from '../../../composables/extended'
import type { RowSource, RowsInput } from '../../../composables/row-source'
import { stableComputed } from '../../../composables/stable-computed'
import { toError } from '../../../query/errors'
import { blocksAround, completeRows, missingRows } from '../model/build-table'
import { runLoading } from '../model/run-loading'
import type { PivotNode } from '../model/table'
import type { PivotModel } from '../use-model'
import type { BuiltTable } from '../use-table'
import { isHidden } from './layout'

/** While the scrollbar is dragged, nothing is asked for. */
const restBeforeLoading = 60
const cellsPerBatch = 10_000

/** The row of grand totals, where it stands under other rows. */
export function totalRows({ table, props }: PivotModel): PivotNode[] {
  return table.value?.lines.length && !isHidden(props.hideGrandTotals, 'rows') ? [table.value.rows.root] : []
}

const complete = (table: BuiltTable, rows: PivotNode[], signal: AbortSignal): Promise<void> =>
  runLoading(() => completeRows(table, table.source, rows), signal)

/** The rows of a pivot's table, as a grid's source of rows. */
export function useTableRows(model: PivotModel, { range }: RowsInput): RowSource {
  const { table, props } = model
  const lines = computed(() => {
    const root = table.value?.rows.root
    return root?.count && !root.isOpen ? [root] : (table.value?.lines ?? [])
  })
  watch(range, (now) => (model.inView.value = now), { immediate: true })

  const arrivals = shallowRef(0)
  const attempts = shallowRef(0)
  const failure = shallowRef<Error>()
  const isLoading = shallowRef(false)
  watch(
    [table, stableComputed(() => blocksAround(range.value)), attempts],
    ([shown, blocks], _, onCleanup) => {
      const missing = shown ? missingRows(shown, blocks) : []
      failure.value = undefined
      isLoading.value = missing.length > 0
      if (!shown || !missing.length) return
      const controller = new AbortController()
      const { signal } = controller
      const timer = setTimeout(async () => {
        const error = await Promise.all(missing.map((rows) => complete(shown, rows, signal))).then(
          () => undefined,
          toError,
        )
        arrivals.value++
        if (signal.aborted) return
        failure.value = error
        isLoading.value = false
      }, restBeforeLoading)
      onCleanup(() => (clearTimeout(timer), controller.abort()))
    },
  )

  const count = (): number => lines.value.length
  const retry = (): void => void attempts.value++
  const state = withGetters(
    { offset: 0 },
    {
      count,
      length: count,
      pagedTotal: count,
      total: () => count() + totalRows(model).length,
      busy: () => model.busy.value || isLoading.value || !!props.isLoading,
      stale: () => model.stale.value,
      error: () => failure.value,
      retry: () => failure.value && retry,
      version: () => arrivals.value,
    },
  )
  return extended(state, {
    rowAt: (index) => lines.value[index],
    rowByKey: (key) => table.value?.rows.byId.get(String(key)),
    lacksCells: (row) => !(row as PivotNode).hasCells,
    async rowsBetween({ start, end }) {
      const [shown, wanted] = [table.value, lines.value.slice(start, end)]
      const missing = wanted.filter(({ hasCells }) => !hasCells)
      if (shown && missing.length) {
        await complete(shown, missing, new AbortController().signal)
        arrivals.value++
      }
      return wanted
    },
    refresh: () => model.source.rows.value.refresh(),
    async *allRows(signal = new AbortController().signal) {
      const [shown, all] = [table.value, [...lines.value, ...totalRows(model)]]
      if (!shown) return
      const missing = all.filter(({ hasCells }) => !hasCells)
      if (missing.length) await complete(shown, missing, signal)
      const size = Math.ceil(cellsPerBatch / (shown.columns.byId.size * shown.values.length))
      for (let start = 0; start < all.length; start += size) yield all.slice(start, start + size)
    },
  } satisfies Partial<RowSource>)
}
