import type { Measure } from '../../../query/aggregate/types'
import type { FilterGroup, Json, QueryOptions } from '../../../query/types'
import type { Pivot, PivotAxis, PivotOpen, PivotSortRule, PivotValue } from '../types'

export const axes = ['rows', 'columns'] as const

/** All that decides what a table holds, apart from the data. */
export interface TableSpec {
  pivot: Pivot
  filter: FilterGroup | undefined
  open: Record<PivotAxis, PivotOpen>
  sorting: PivotSortRule[]
  limits: Record<PivotAxis, number>
}

export interface Cell {
  count: number
  /** One for each of the table's `values`, with shares worked out. */
  figures: Json[]
}

/** A group on either axis. The root stands for the grand total. */
export interface PivotNode {
  id: string
  path: Json[]
  parent: PivotNode | undefined
  /** Among its siblings, from 0. */
  place: number
  isOpen: boolean
  children: PivotNode[]
  /** The same, by their keys. */
  byKey?: Map<Json, PivotNode>
  count: number
  /** One for each of the table's `measures`. */
  totals: Json[]
  /** A row's cells, by the id of their column. A cell with no rows is missing. */
  cells: Map<string, Cell>
  /** False for a row of a large remote table, until it is scrolled to. */
  hasCells: boolean
}

export interface Axis {
  root: PivotNode
  byId: Map<string, PivotNode>
  /** The number of levels that are shown. */
  depth: number
}

export interface Spread {
  count: number
  mean: number
  /** The sum of the squared distances from the mean. */
  squares: number
  low: number
  high: number
}

export interface PivotTable extends Record<PivotAxis, Axis> {
  spec: TableSpec
  options: QueryOptions
  /** A pivot with no values has one undefined here, and counts rows. */
  values: (PivotValue | undefined)[]
  measures: Measure[]
  /** The rows from top to bottom, without the grand total. */
  lines: PivotNode[]
  /** How the figures of comparable cells are spread, for the colour scale. */
  spreads: Map<number, Spread>
}

/** JSON keeps apart what any separator would mix up, and 1 from "1". */
export const pathId = (path: readonly Json[]): string => JSON.stringify(path)

/** The node whose path is a part of `key`. */
export function nodeAt(
  root: PivotNode,
  key: readonly Json[],
  start: number,
  end: number,
): PivotNode | undefined {
  let node: PivotNode | undefined = root
  for (let level = start; level < end; level++) node = node?.byKey?.get(key[level])
  return node
}

/** An axis has more groups than its limit allows. */
export class TooManyGroups extends Error {
  constructor(
    readonly axis: PivotAxis,
    readonly level: number,
  ) {
    super(`The pivot has too many ${axis}.`)
  }
}
