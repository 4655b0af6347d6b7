import type { IndexRange } from '../../../composables/ranges'
import { readGroups } from '../../../composables/remote/read-groups'
import { readAll, readBatches, type Reading } from '../../../composables/remote/read-source'
import { groupFilter } from '../../../query/aggregate/group-filter'
import { groupKeyReader } from '../../../query/aggregate/group-key'
import type { GroupPath } from '../../../query/aggregate/layout-types'
import type { AggregateQuery, AggregateResult, GroupRule, Measure } from '../../../query/aggregate/types'
import { joinFilters } from '../../../query/tree'
import type { FilterGroup, QueryOptions } from '../../../query/types'

/** A source, what it is asked for, and how that is grouped. */
export interface GroupReading extends Reading<object> {
  rules: readonly GroupRule[]
  measures: readonly Measure[]
  options(): QueryOptions
  /** The most rows or groups in one request. */
  batchSize: number
}

export interface CountedGroup {
  path: GroupPath
  count: number
}

/** Their filters travel in the URL of an OData request, which servers keep short. */
const keysPerRequest = 60

/** Cuts a list of groups of one level into the runs that one request can name, and that have at most `size` in all. */
export function inBatches<Item>(
  items: readonly Item[],
  level: number,
  sizeOf: (item: Item) => number,
  size: number,
): Item[][] {
  const batches: Item[][] = []
  let room = 0
  for (const item of items) {
    const batch = batches.at(-1)
    const fits = batch && (batch.length + 1) * level <= keysPerRequest && sizeOf(item) <= room
    if (fits) batch.push(item)
    else batches.push([item])
    room = (fits ? room : size) - sizeOf(item)
  }
  return batches
}

function filterOf(
  { query, rules, options }: GroupReading,
  paths: readonly GroupPath[],
): FilterGroup | undefined {
  const operands = paths.map((path) => groupFilter(rules, path, options()))
  return joinFilters(query.filter, operands.length > 1 ? { operator: 'or', operands } : operands[0])
}

const within = (reading: GroupReading, paths: readonly GroupPath[]): Reading<object> => ({
  source: reading.source,
  context: reading.context,
  query: { ...reading.query, filter: filterOf(reading, paths) },
})

/** The same groups, in whatever order is cheapest. */
export const unordered = ({ field, bucket }: GroupRule): GroupRule => (bucket ? { field, bucket } : { field })

/** Aggregates the rows of some groups. */
export function aggregateIn(
  reading: GroupReading,
  paths: readonly GroupPath[],
  query: Omit<AggregateQuery, 'filter'>,
  signal: AbortSignal,
): Promise<AggregateResult> {
  return readGroups(reading, { ...query, filter: filterOf(reading, paths) }, signal, reading.context ?? {})
}

export function readRowsOf(
  reading: GroupReading,
  path: GroupPath,
  range: IndexRange,
  signal: AbortSignal,
): Promise<object[]> {
  return readAll(within(reading, [path]), { ...range, batchSize: reading.batchSize, signal })
}

/**
 * The rows of several small groups, in one request. They are told apart here, since a database may sort `a` among `A`.
 * A group whose rows are not as many as were counted gets undefined.
 */
export async function readRowsOfEach(
  reading: GroupReading,
  groups: readonly CountedGroup[],
  signal: AbortSignal,
): Promise<(object[] | undefined)[]> {
  const end = groups.reduce((sum, { count }) => sum + count, 0)
  const paths = groups.map(({ path }) => path)
  const rows = await readAll(within(reading, paths), { end, batchSize: reading.batchSize, signal })
  const readers = reading.rules.map((rule) => groupKeyReader(rule, reading.options()))
  const byPath = new Map(paths.map((path) => [JSON.stringify(path), [] as object[]]))
  for (const row of rows) byPath.get(JSON.stringify(readers.map((read) => read(row))))?.push(row)
  return groups.map(({ path, count }) => {
    const own = byPath.get(JSON.stringify(path))
    return own?.length === count ? own : undefined
  })
}

/** All rows of some groups of the last level, in order. */
export async function* readLeaves(
  reading: GroupReading,
  leaves: readonly CountedGroup[],
  signal: AbortSignal,
): AsyncGenerator<object[]> {
  const { rules, batchSize } = reading
  for (const batch of inBatches(leaves, rules.length, ({ count }) => count, batchSize)) {
    const found = batch.length > 1 ? await readRowsOfEach(reading, batch, signal) : []
    for (const [index, { path }] of batch.entries()) {
      const rows = found[index]
      if (rows) yield rows
      else yield* readBatches(within(reading, [path]), { batchSize, signal })
    }
  }
}

/** All rows of a group of any level, or of all groups for an empty path, in the order in which they are shown. */
export async function* readWholeGroup(
  reading: GroupReading,
  path: GroupPath,
  signal: AbortSignal,
): AsyncGenerator<object[]> {
  const { rules, batchSize } = reading
  if (path.length === rules.length) return yield* readBatches(within(reading, [path]), { batchSize, signal })
  // One query orders several levels, down to the first that goes by a total of its own.
  const below = rules.slice(path.length)
  const groupBy = below.slice(0, below.findIndex(({ sortBy }) => sortBy) + 1 || undefined)
  for (let skip = 0, total = 1; skip < total;) {
    const page = await aggregateIn(reading, [path], { groupBy, measures: [], skip, take: batchSize }, signal)
    const groups = page.groups.map(({ key, count }) => ({ path: [...path, ...key], count }))
    if (groupBy.length === below.length) yield* readLeaves(reading, groups, signal)
    else for (const group of groups) yield* readWholeGroup(reading, group.path, signal)
    skip += groups.length
    total = groups.length && page.total
  }
}
