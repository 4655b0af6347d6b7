import { shallowRef, watch, type Ref } from 'vue'
import type { Key } from '../../../query/types'
import type { GridLayout } from '../context'
import { loadBulk } from './load-bulk'

export type Checked = boolean | 'mixed'

/** Whether all, some or none of the rows that match are selected. `known` gives the answer when no row need be read. */
export function useAllSelected(
  grid: GridLayout,
  isShown: () => boolean,
  keys: Readonly<Ref<ReadonlySet<Key>>>,
  known: () => Checked | null,
): Readonly<Ref<Checked>> {
  const { rows, query, viewport, keyOf } = grid
  const state = shallowRef<Checked>(false)

  /** Remote rows cannot be gone through, so the number of keys and the drawn rows must do. */
  function estimate(): Checked {
    const { total = Infinity, rowAt } = rows.value
    if (keys.value.size < total) return 'mixed'
    for (let index = viewport.rowAxis.start.value; index < viewport.rowAxis.end.value; index++) {
      const row = rowAt(index)
      if (row && !keys.value.has(keyOf(row)!)) return 'mixed'
    }
    return true
  }

  async function scan(signal: AbortSignal): Promise<void> {
    const found = await (await loadBulk()).stateOfAll(grid, keys.value, signal)
    if (!signal.aborted) state.value = found
  }

  function shortcut(): Checked | undefined {
    if (!isShown()) return false
    const answer = known() ?? (keys.value.size ? undefined : false)
    if (answer !== undefined) return answer
    if (rows.value.partial) return estimate()
    if (!query.value.filter && keys.value.size < (rows.value.total ?? 0)) return 'mixed'
  }

  watch(
    [shortcut, keys, query, () => rows.value.version],
    ([answer], _, onCleanup) => {
      if (answer !== undefined) return void (state.value = answer)
      const controller = new AbortController()
      onCleanup(() => controller.abort())
      // A failure to read the rows is shown by the row model.
      scan(controller.signal).catch(() => {})
    },
    { immediate: true },
  )
  return state
}
