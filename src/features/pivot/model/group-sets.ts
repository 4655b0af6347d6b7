// A table is a few aggregate queries: one for each pair of a level of rows and a level of columns.
import { groupFilter } from '../../../query/aggregate/group-filter'
import type { AggregateQuery, AggregateResult, GroupRule, Measure } from '../../../query/aggregate/types'
import { joinFilters } from '../../../query/tree'
import type { FilterGroup, FilterRule, Json, QueryOptions } from '../../../query/types'
import type { Work } from '../../../query/work'
import type { PivotAxis } from '../types'
import type { LiveAnswers } from './live-answers'
import { axes, type TableSpec } from './table'

export interface Level {
  depth: number
  /** Only the groups at or under these paths, which are equally long, are needed. An answer may have more. */
  within?: Json[][]
}

export interface GroupSet extends Record<PivotAxis, Level> {
  /** With more groups than this, only their number is needed. */
  most?: number
}

export interface Asker {
  spec: TableSpec
  measures: Measure[]
  options: QueryOptions
}

/** Where the groups come from. */
export interface GroupSource {
  /** May throw `NotLoaded`. */
  answer(asker: Asker, sets: GroupSet[]): Work<AggregateResult[]>
  /** A table that may have more cells than this gets them as its rows come into view. */
  mostCellsAtOnce: number
  /** The same for the sources of all versions of live rows. */
  live?: LiveAnswers
}

/** Thrown by work that can be run again once `load` has resolved. */
export class NotLoaded extends Error {
  constructor(readonly load: (signal: AbortSignal) => Promise<unknown>) {
    super('The groups are not loaded yet.')
  }
}

/** A server takes a filter of 1,000 rules, and OData's has to fit in a URL. */
export const mostPaths = 100

/** The table orders by figures itself, since the figure of a column's header is not that of its cells. */
export function rulesOfSet({ pivot }: TableSpec, set: GroupSet): GroupRule[] {
  return axes
    .flatMap((axis) => pivot[axis].slice(0, set[axis].depth))
    .map(({ field, direction, bucket }) => ({ field, direction, bucket }))
}

function pathsFilter([rule, ...below]: GroupRule[], paths: Json[][], options: QueryOptions): FilterGroup {
  const byKey = new Map<Json, Json[][]>()
  for (const [key, ...rest] of paths) byKey.set(key, [...(byKey.get(key) ?? []), rest])
  const keys = [...byKey.keys()]
  const filterOf = (key: Json): FilterGroup => groupFilter([rule], [key], options)
  if (paths[0].length === 1 && !rule.bucket) {
    const [list] = filterOf(keys.find((key) => key !== null) ?? null).operands as FilterRule[]
    return { operator: 'and', operands: [{ ...list, value: keys }] }
  }
  const operands = [...byKey].map(([key, rests]): FilterGroup => {
    const inner = rests[0].length ? [pathsFilter(below, rests, options)] : []
    return { operator: 'and', operands: [...filterOf(key).operands, ...inner] }
  })
  return { operator: 'or', operands }
}

export function queryOfSet({ spec, measures, options }: Asker, set: GroupSet): AggregateQuery {
  const narrowed = axes.map((axis) => {
    const { within } = set[axis]
    const isUseful = within?.[0]?.length && within.length <= mostPaths
    return isUseful ? pathsFilter(spec.pivot[axis], within, options) : undefined
  })
  return { filter: joinFilters(spec.filter, ...narrowed), groupBy: rulesOfSet(spec, set), measures }
}
