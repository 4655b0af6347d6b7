import type { ColumnValues } from '../../composables/row-source'
import { distinctValues } from '../../query/distinct'
import { planFilter } from '../../query/plan'
import { compilePlan } from '../../query/predicate'
import { quickTextTest } from '../../query/quick-text-test'
import type { TypedColumn } from '../../query/primitives'
import { noopFilterStrategy } from '../../query/strategies'
import type { FilterGroup, FilterStrategy, Json, QueryOptions } from '../../query/types'
import { inChunks, type Work } from '../../query/work'

export const unticked = 0
export const ticked = 1
/** The filter keeps some of the rows that hold the value. */
export const partlyTicked = 2

export interface Checklist extends ColumnValues {
  /** One for each value. */
  ticks: Uint8Array
}

export type TickState = boolean | 'mixed'

export function tickState(ticks: Uint8Array, start = 0, end = ticks.length): TickState {
  const part = ticks.subarray(start, end)
  if (part.includes(partlyTicked)) return 'mixed'
  return part.includes(ticked) && (part.includes(unticked) ? 'mixed' : true)
}

export function allTicked(list: ColumnValues): Checklist {
  return { ...list, ticks: new Uint8Array(list.values.length).fill(ticked) }
}

/** The no-op strategy leaves matching to a server, where conditions have their usual meaning. */
export function strategyOf(column: TypedColumn, options: QueryOptions): FilterStrategy | undefined {
  const strategy = column.filterStrategy ?? options.filterStrategy
  return strategy && strategy !== noopFilterStrategy ? strategy : undefined
}

/** Tests each value against a column's filter, as if it were the only cell of a row. */
export function* ticksByValue(
  values: readonly Json[],
  filter: FilterGroup,
  column: TypedColumn,
  given: QueryOptions,
): Work<Uint8Array> {
  const strategy = strategyOf(column, given)
  const filterStrategy: FilterStrategy = (context) =>
    Array.isArray(context.rule.value) && context.rule.condition !== 'between'
      ? undefined
      : strategy?.(context)
  // The values have been through `value` and `parse` already.
  const options = { ...given, columns: [{ ...column, value: undefined, parse: undefined, filterStrategy }] }
  const plan = planFilter(filter, options)
  const ticks = new Uint8Array(values.length).fill(ticked)
  if (!plan) return ticks
  const passes = compilePlan(plan, options, quickTextTest)
  yield* inChunks(values.length, (start, end) => {
    for (let i = start; i < end; i++) if (!passes({ [column.field]: values[i] })) ticks[i] = unticked
  })
  return ticks
}

/** `passing` holds the values of the rows that the filter keeps, in the same order as `all`. */
export function* ticksByRows(all: ColumnValues, passing: ColumnValues): Work<Uint8Array> {
  const ticks = new Uint8Array(all.values.length)
  let next = 0
  yield* inChunks(ticks.length, (start, end) => {
    for (let i = start; i < end; i++) {
      if (all.values[i] !== passing.values[next]) continue
      ticks[i] = all.counts?.[i] === passing.counts?.[next] ? ticked : partlyTicked
      next++
    }
  })
  return ticks
}

/** Cells in any order, with repeats, as a list of values. */
export function* fromCells(
  cells: readonly unknown[],
  column: TypedColumn,
  options: QueryOptions,
): Work<ColumnValues> {
  const rows: object[] = []
  yield* inChunks(cells.length, (start, end) => {
    for (let i = start; i < end; i++) rows.push({ [column.field]: cells[i] })
  })
  const { values } = yield* distinctValues(rows, null, { ...column, value: undefined }, options)
  return { values }
}

export function* keepValues(list: ColumnValues, keeps: (value: Json) => boolean): Work<ColumnValues> {
  const values: Json[] = []
  const counts: number[] | undefined = list.counts && []
  yield* inChunks(list.values.length, (start, end) => {
    for (let i = start; i < end; i++) {
      if (!keeps(list.values[i])) continue
      values.push(list.values[i])
      counts?.push(list.counts![i])
    }
  })
  return { values, counts, truncated: list.truncated }
}
