import { nextTick } from 'vue'
import { when } from '../../composables/when'
import type { OutlineLine } from '../../grid-core/feature'
import { readAllRows } from '../../grid-core/rows/read-all-rows'
import { groupKeyReader } from '../../query/aggregate/group-key'
import type { GroupPath } from '../../query/aggregate/layout-types'
import type { Grouping } from './context'
import type { CountedGroup, GroupTotals, Tallied } from './group-totals'
import { idOf, type GroupedSource } from './use-grouped-source'

/** Asks the source for every group of every level, since only those near the view are loaded. */
async function loadGroups(
  { grid }: Grouping,
  all: GroupedSource['all'],
  signal: AbortSignal,
): Promise<(path: GroupPath) => CountedGroup | undefined> {
  const found = new Map<string, CountedGroup>()
  const take = grid.host.props.remote?.options.batchSize
  const query = { filter: grid.query.value.filter, measures: [...all.measures], take }
  for (let level = 1; all.aggregate && level <= all.rules.length; level++) {
    const groupBy = all.rules.slice(0, level).map(({ field, bucket }) => ({ field, bucket }))
    for (let skip = 0, total = 1; skip < total;) {
      const page = await all.aggregate({ ...query, groupBy, skip }, signal)
      for (const { key, count, values } of page.groups) found.set(idOf(key), { path: key, count, values })
      skip += page.groups.length
      total = page.groups.length && page.total
    }
  }
  return (path) => found.get(idOf(path))
}

/** Every group with its rows after it, on all pages and closed ones too. */
export async function* readOutline(
  grouping: Grouping,
  { all }: GroupedSource,
  totals: GroupTotals,
  signal: AbortSignal,
): AsyncIterable<OutlineLine[]> {
  // A change that was just made starts its work in the next flush.
  await nextTick()
  await when(() => !all.busy)
  if (all.stale && all.error) throw all.error
  const groupOf = all.heldGroups?.() ?? (await loadGroups(grouping, all, signal))
  const readers = all.rules.map((rule) => groupKeyReader(rule, grouping.grid.columns.options.value))
  const { depth: openDepth, open, closed } = grouping.open.value
  const [opened, shut] = [open, closed].map((paths) => new Set(paths.map(idOf)))

  function header(
    path: GroupPath,
    group: CountedGroup | undefined,
    tallied: Tallied | undefined,
  ): OutlineLine {
    const isClosed = path.length <= openDepth ? shut.has(idOf(path)) : !opened.has(idOf(path))
    return { depth: path.length - 1, isClosed, group: group && totals.describe(group, tallied) }
  }

  // The rows come group by group, so a group starts wherever a key changes.
  let before: GroupPath = []
  for await (const rows of readAllRows(all, signal)) {
    const lines: OutlineLine[] = []
    for (const row of rows) {
      const path = readers.map((read) => read(row))
      const changed = path.findIndex((key, level) => key !== before[level])
      for (let level = changed; changed >= 0 && level < path.length; level++) {
        const own = path.slice(0, level + 1)
        const group = groupOf(own)
        const tallied =
          group && totals.needsSlices(group) ? await totals.tallyInSlices(own, signal) : undefined
        lines.push(header(own, group, tallied))
      }
      lines.push({ depth: path.length, row })
      before = path
    }
    yield lines
  }
}
