import type { Ref } from 'vue'
import type { Grid } from '../../grid-core/context'
import { readAllRows } from '../../grid-core/rows/read-all-rows'
import type { Checked, Ticks } from './use-all-selected'

/** Starts going through the rows, and returns what stops that. */
type Scan = (onDone: (state: Checked) => void) => () => void

/** Remote rows cannot be gone through, so the number of keys and the drawn rows must do. */
function estimate({ source, query, viewport, addedKeys, keyOf }: Grid, ticks: Ticks): Checked {
  const { total = Infinity, rowAt } = source.value
  const last = ticks.passedOver.value
  const passedOver = last?.query === query.value ? last.count : 0
  let unselectable = 0
  for (let index = viewport.rowAxis.start.value; index < viewport.rowAxis.end.value; index++) {
    const row = rowAt(index)
    if (!row || ticks.keys.value.has(keyOf(row)!)) continue
    if (ticks.isSelectable(keyOf(row), row)) return 'mixed'
    unselectable++
  }
  return ticks.count() + Math.max(unselectable, passedOver) >= total + addedKeys.value.size || 'mixed'
}

async function scan({ rows, addedKeys, keyOf }: Grid, ticks: Ticks, signal: AbortSignal): Promise<Checked> {
  const keys = ticks.keys.value
  const added = [...addedKeys.value].map((key) => keys.has(key))
  let [some, all] = [added.includes(true), !added.includes(false)]
  for await (const batch of readAllRows(rows.value, signal)) {
    some ||= batch.some((row) => keys.has(keyOf(row)!))
    all &&= batch.every((row) => keys.has(keyOf(row)!) || !ticks.isSelectable(keyOf(row), row))
    if (some && !all) break
  }
  return some && (all || 'mixed')
}

/** The state of the header's checkbox, or the scan that finds it. Reactive. */
export function stateOfAll(grid: Grid, ticks: Ticks, version: Readonly<Ref<unknown>>): Checked | Scan {
  const { source, query, addedKeys, columns, keyOf } = grid
  if (source.value.partial) return estimate(grid, ticks)
  // A scan runs later, so what it depends on is read here, along with whatever `rowSelectable` reads.
  const [first] = columns.sampleRows()
  void [ticks.keys.value, query.value, version.value, addedKeys.value]
  if (first) ticks.isSelectable(keyOf(first), first)
  return (onDone) => {
    const controller = new AbortController()
    scan(grid, ticks, controller.signal).then(
      (state) => controller.signal.aborted || onDone(state),
      // A failure to read the rows is shown by the source of rows.
      () => {},
    )
    return () => controller.abort()
  }
}
