import type { RowTicks } from '../../grid-core/feature'
import { readAllRows } from '../../grid-core/rows/read-all-rows'
import { groupKeyReader } from '../../query/aggregate/group-key'
import type { PlacedGroup } from '../../query/aggregate/layout-types'
import { sameJson } from '../../query/json'
import type { Key } from '../../query/types'
import type { Grouping } from './context'
import type { Checked } from './group-selection'
import type { GroupedRows } from './model'
import type { CountedGroup } from './remote/group-reader'
import { idOf } from './use-grouped-source'
import { liesIn, type WholeGroups } from './whole-groups'

export interface TickCounter {
  /** Notes the groups of rows that are at hand, so that they need not be fetched. */
  learn(rows: readonly object[]): void
  /** The rows are counted once for each value of `selection`. */
  stateOf(group: PlacedGroup, selection: unknown): Promise<Checked>
  /** For a key that `stateOf` has come across in the selection. */
  isIn(key: Key, group: PlacedGroup): boolean
  /** Ends any reading of rows. */
  stop(): void
}

/** The number of rows that a request brings by their keys, and in order. */
const [keysPerRequest, rowsPerRequest] = [100, 5000]

/**
 * Remote groups cannot be gone through for their checkboxes. So each selected row is traced to its groups, and a group
 * is ticked when as many are found in it as it has rows. It holds for one filter, grouping and state of the data.
 */
export function createTickCounter(
  { grid, source }: Grouping,
  ticks: RowTicks,
  whole: WholeGroups,
  all: GroupedRows,
): TickCounter {
  const { keyOf, viewport, query, columns } = grid
  const readers = all.rules.map((rule) => groupKeyReader(rule, columns.options.value))
  /** The ids of the groups that a row lies in. It lies in none if it does not match. */
  const homes = new Map<Key | undefined, string[]>()
  const shared = new Map<string, string[]>()
  const unselectable = new Set<Key | undefined>()
  const lifetime = new AbortController()

  function learn(rows: readonly object[]): void {
    for (const row of rows) {
      const path = readers.map((read) => read(row))
      const ids = shared.get(idOf(path)) ?? path.map((_, level) => idOf(path.slice(0, level + 1)))
      shared.set(ids[ids.length - 1], ids)
      homes.set(keyOf(row), ids)
      if (!ticks.isSelectable(keyOf(row), row)) unselectable.add(keyOf(row))
    }
  }

  // The rows on show may be older than the change that this counter was made for.
  let trustsView = false
  async function findHomes(keys: readonly Key[]): Promise<void> {
    lifetime.signal.throwIfAborted()
    const { start, end } = viewport.rowAxis
    if (trustsView && !all.busy)
      for (let index = start.value; index < end.value; index++) learn([source()?.rowAt(index) ?? []].flat())
    trustsView = true
    const unknown = keys.filter((key) => !homes.has(key))
    if (!unknown.length) return
    if (unknown.length / keysPerRequest > Math.max(1, (all.total ?? Infinity) / rowsPerRequest))
      for await (const batch of readAllRows(all, lifetime.signal)) learn(batch)
    else learn((await all.matchingRowsByKey?.(unknown)) ?? [])
    for (const key of unknown) if (!homes.has(key)) homes.set(key, [])
  }

  // One after another, or each tick during a long read would start that read again.
  let tracing = Promise.resolve()
  const trace = (keys: readonly Key[]): Promise<void> =>
    (tracing = tracing.catch(() => {}).then(() => findHomes(keys)))

  function tally(keys: Iterable<Key | undefined>): (id: string) => number {
    const counts = new Map<string, number>()
    for (const key of keys) for (const id of homes.get(key) ?? []) counts.set(id, (counts.get(id) ?? 0) + 1)
    return (id) => counts.get(id) ?? 0
  }

  async function count(): Promise<(group: PlacedGroup) => Checked> {
    const { matching } = ticks.store
    const listed = new Set<Key | undefined>(ticks.store.keys)
    const except = matching?.except.filter((key) => !listed.has(key)) ?? []
    await trace([...ticks.store.keys.filter((key) => !grid.addedKeys.value.has(key)), ...except])
    // Selecting all is selecting the group that holds all others.
    const isAllMatching = !!matching && sameJson(matching.filter, query.value.filter)
    const wholes = (): CountedGroup[] | undefined =>
      isAllMatching ? [{ path: [], count: 0 }] : whole.current()
    const covering = new Set(wholes()?.map(({ path }) => idOf(path)))
    const inList = tally([...listed].filter((key) => !homes.get(key)?.some((id) => covering.has(id))))
    const excepted = tally(except)
    const passedOver = tally([...unselectable].filter((key) => !listed.has(key)))
    const left = ({ path, count }: CountedGroup): number =>
      count - excepted(idOf(path)) - passedOver(idOf(path))
    return (group) => {
      const [id, known] = [idOf(group.path), wholes()]
      const inside = known?.filter(({ path }) => liesIn(path, group.path)) ?? []
      const selected = known?.some(({ path }) => liesIn(group.path, path))
        ? left(group)
        : inside.reduce((sum, one) => sum + left(one), inList(id))
      if (selected > 0 && selected + passedOver(id) >= group.count) return true
      // Only the server knows which of these rows another filter has selected.
      return selected > 0 || (!known && excepted(id) < group.count) ? 'mixed' : false
    }
  }

  let counted: { selection: unknown; judge: ReturnType<typeof count> } | undefined
  return {
    learn,
    isIn: (key, { path }) => !!homes.get(key)?.includes(idOf(path)),
    stop: () => lifetime.abort(),
    async stateOf(group, selection) {
      if (!counted || counted.selection !== selection) counted = { selection, judge: count() }
      return (await counted.judge)(group)
    },
  }
}
