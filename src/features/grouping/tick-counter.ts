import type { RowTicks } from '../../grid-core/feature'
import { readAllRows } from '../../grid-core/rows/read-all-rows'
import { groupKeyReader } from '../../query/aggregate/group-key'
import type { PlacedGroup } from '../../query/aggregate/layout-types'
import { sameJson } from '../../query/json'
import type { Key } from '../../query/types'
import type { Grouping } from './context'
import type { Checked } from './group-selection'
import type { GroupedRows } from './model'
import { idOf } from './use-grouped-source'

export interface TickCounter {
  /** Notes the groups of rows that are at hand, so that they need not be fetched. */
  learn(rows: readonly object[]): void
  /** The rows are counted once for each value of `selection`. */
  stateOf(group: PlacedGroup, selection: unknown): Promise<Checked>
}

/** The number of rows that a request brings by their keys, and in order. */
const [keysPerRequest, rowsPerRequest] = [100, 5000]

/**
 * Remote groups cannot be gone through for their checkboxes. So each selected row is traced to its groups, and a group
 * is ticked when as many are found in it as it has rows. It holds for one query, grouping and state of the data.
 */
export function createTickCounter(
  { grid, source }: Grouping,
  ticks: RowTicks,
  all: GroupedRows,
): TickCounter {
  const { keyOf, viewport, query, columns } = grid
  const readers = all.rules.map((rule) => groupKeyReader(rule, columns.options.value))
  /** The ids of the groups that a row lies in. It lies in none if it does not match. */
  const homes = new Map<Key | undefined, string[]>()
  const shared = new Map<string, string[]>()
  const unselectable = new Set<Key | undefined>()

  function learn(rows: readonly object[]): void {
    for (const row of rows) {
      const path = readers.map((read) => read(row))
      const ids = shared.get(idOf(path)) ?? path.map((_, level) => idOf(path.slice(0, level + 1)))
      shared.set(ids[ids.length - 1], ids)
      homes.set(keyOf(row), ids)
      if (!ticks.isSelectable(keyOf(row), row)) unselectable.add(keyOf(row))
    }
  }

  async function trace(keys: readonly Key[]): Promise<void> {
    const { start, end } = viewport.rowAxis
    for (let index = start.value; index < end.value; index++) learn([source()?.rowAt(index) ?? []].flat())
    const unknown = keys.filter((key) => !homes.has(key))
    if (!unknown.length) return
    if (unknown.length / keysPerRequest > Math.max(1, (all.total ?? Infinity) / rowsPerRequest))
      for await (const batch of readAllRows(all, new AbortController().signal)) learn(batch)
    else learn((await all.matchingRowsByKey?.(unknown)) ?? [])
    for (const key of unknown) if (!homes.has(key)) homes.set(key, [])
  }

  function tally(keys: Iterable<Key | undefined>): (id: string) => number {
    const counts = new Map<string, number>()
    for (const key of keys) for (const id of homes.get(key) ?? []) counts.set(id, (counts.get(id) ?? 0) + 1)
    return (id) => counts.get(id) ?? 0
  }

  async function count(): Promise<(id: string, size: number) => Checked> {
    const { matching } = ticks.store
    const listed = new Set<Key | undefined>(ticks.store.keys)
    const except = matching?.except.filter((key) => !listed.has(key)) ?? []
    await trace([...ticks.store.keys.filter((key) => !grid.addedKeys.value.has(key)), ...except])
    const [inList, excepted] = [tally(listed), tally(except)]
    const passedOver = tally([...unselectable].filter((key) => !listed.has(key)))
    const isAllMatching = !!matching && sameJson(matching.filter, query.value.filter)
    return (id, size) => {
      const selected = isAllMatching ? size - excepted(id) - passedOver(id) : inList(id)
      if (selected > 0 && selected + passedOver(id) >= size) return true
      // Only the server knows which of these rows another filter has selected.
      return selected > 0 || (matching && !isAllMatching && excepted(id) < size) ? 'mixed' : false
    }
  }

  let counted: { selection: unknown; judge: ReturnType<typeof count> } | undefined
  return {
    learn,
    async stateOf({ path, count: size }, selection) {
      if (!counted || counted.selection !== selection) counted = { selection, judge: count() }
      return (await counted.judge)(idOf(path), size)
    },
  }
}
