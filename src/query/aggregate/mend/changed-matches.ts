import { withDataTypes } from '../../infer'
import type { RowsDelta } from '../../live/delta'
import { planFilter } from '../../plan'
import { compilePlan } from '../../predicate'
import type { FilterGroup, QueryOptions } from '../../types'
import { forEachIndex, type Work } from '../../work'

/** A changed row goes as it was, and comes as it is. */
export interface ChangedMatches {
  /** Row numbers in `before`. */
  gone: number[]
  /** Row numbers in `after`. */
  come: number[]
  /** With the columns' types. */
  options: QueryOptions
}

/** A changed row costs about ten times as much as a row does when all are read. */
const mostChanges = (rows: number): number => Math.max(2000, rows / 10)

/** What a filter means at some time, as text. */
function meaningAt(filter: FilterGroup | undefined, options: QueryOptions, time: Date): string {
  return JSON.stringify(planFilter(filter, { ...options, now: options.now ?? time }), (key, value) =>
    key === 'column' || key === 'rule' ? undefined : typeof value === 'bigint' ? String(value) : value,
  )
}

/**
 * The changes among the rows that match. Undefined when it is better to start afresh: there are very many, the
 * rows now tell another type for a column, or a condition such as `today` has come to mean something else.
 */
export function* changedMatches(
  { before, after, removed, changedFrom, changedTo, firstAdded }: RowsDelta,
  filter: FilterGroup | undefined,
  given: QueryOptions,
  filteredAt: Date,
): Work<ChangedMatches | undefined> {
  const added = after.length - firstAdded
  if (removed.length + changedFrom.length + added > mostChanges(after.length)) return undefined
  const [earlier, options] = [before, after].map((rows) => withDataTypes(rows, given))
  if (options.columns.some(({ dataType }, at) => dataType !== earlier.columns[at].dataType)) return undefined
  if (meaningAt(filter, options, filteredAt) !== meaningAt(filter, options, new Date())) return undefined
  const plan = planFilter(filter, { ...options, now: options.now ?? filteredAt })
  const test = plan ? compilePlan(plan, options) : () => true
  const [gone, come]: number[][] = [[], []]
  for (const numbers of [removed, changedFrom])
    yield* forEachIndex(numbers.length, (i) => test(before[numbers[i]]) && gone.push(numbers[i]))
  yield* forEachIndex(changedTo.length, (i) => test(after[changedTo[i]]) && come.push(changedTo[i]))
  yield* forEachIndex(added, (i) => test(after[firstAdded + i]) && come.push(firstAdded + i))
  return { gone, come, options }
}
