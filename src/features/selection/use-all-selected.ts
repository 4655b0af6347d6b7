import { shallowRef, watch, type Ref } from 'vue'
import { useOnDemand } from '../../composables/use-on-demand'
import type { Grid } from '../../grid-core/context'
import type { Key } from '../../query/types'
import { importBulk } from './load-bulk'

export type Checked = boolean | 'mixed'

/** Whether all, some or none of the rows that match are selected. `known` gives the answer when no row need be read. */
export function useAllSelected(
  grid: Grid,
  isShown: () => boolean,
  keys: Readonly<Ref<ReadonlySet<Key>>>,
  count: () => number,
  known: () => Checked | null,
): Readonly<Ref<Checked>> {
  const { source: rows, query, viewport, addedKeys, keyOf } = grid
  const state = shallowRef<Checked>(false)
  const addedCount = (): number => addedKeys.value.size

  /** Remote rows cannot be gone through, so the number of keys and the drawn rows must do. */
  function estimate(): Checked {
    const { total = Infinity, rowAt } = rows.value
    if (count() < total + addedCount()) return 'mixed'
    for (let index = viewport.rowAxis.start.value; index < viewport.rowAxis.end.value; index++) {
      const row = rowAt(index)
      if (row && !keys.value.has(keyOf(row)!)) return 'mixed'
    }
    return true
  }

  function shortcut(): Checked | undefined {
    if (!isShown()) return false
    const answer = known() ?? (count() ? undefined : false)
    if (answer !== undefined) return answer
    if (rows.value.partial) return estimate()
    if (!query.value.filter) return count() >= (rows.value.total ?? Infinity) + addedCount() || 'mixed'
  }

  const scan = useOnDemand(
    async () => ({ default: (await importBulk()).stateOfAll }),
    () => shortcut() === undefined,
  )
  watch(
    [shortcut, scan, keys, query, () => rows.value.version],
    ([answer, stateOfAll], _, onCleanup) => {
      if (answer !== undefined || !stateOfAll) return void (state.value = answer ?? 'mixed')
      const controller = new AbortController()
      onCleanup(() => controller.abort())
      stateOfAll(grid, keys.value, controller.signal).then(
        (found) => controller.signal.aborted || (state.value = found),
        // A failure to read the rows is shown by the source of rows.
        () => {},
      )
    },
    { immediate: true },
  )
  return state
}
