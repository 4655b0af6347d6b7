import type { IndexRange } from '../../../composables/ranges'
import { keyReader } from '../../../query/aggregate/group-key'
import type { AggregateGroup, AggregateResult, Measure } from '../../../query/aggregate/types'
import type { Json, QueryOptions } from '../../../query/types'
import { forEachIndex, type Work } from '../../../query/work'
import type { Pivot, PivotAxis } from '../types'
import { fillCells, measureIndex, setCell } from './cells'
import { mostPaths, type Asker, type GroupSet, type GroupSource, type Level } from './group-sets'
import { openPaths, openTest } from './open'
import { columnSorts, orderAxis } from './order'
import { axes, nodeAt, pathId, TooManyGroups } from './table'
import type { Axis, PivotNode, PivotTable, TableSpec } from './table'

const whole: Level = { depth: 0 }

function measuresOf({ rows, columns, values }: Pivot): Measure[] {
  return [...values, ...[...rows, ...columns].flatMap(({ sortBy }) => sortBy ?? [])]
    .map(({ field, summary }) => ({ field, summary }))
    .filter((measure, index, all) => measureIndex(all, measure) === index)
}

/** The levels of an axis that are in view. */
function levelsOf({ spec, options }: Asker, axis: PivotAxis): Level[] {
  const types = spec.pivot[axis].map((rule) => keyReader(rule, options).type)
  // Saved state may be older than the pivot, and name groups of another type.
  const isKey = (key: Json, level: number): boolean => types[level].parse(key) !== undefined
  const levels: Level[] = []
  for (let above = 0; above < types.length; above++) {
    const within = openPaths(spec.open[axis], above)?.filter((path) => path.every(isKey))
    if (within?.length === 0) break
    levels.push({ depth: above + 1, within })
  }
  return levels
}

/** The most groups of an axis. Each group of columns has a column for each value. */
function mostGroups({ limits, pivot }: TableSpec, axis: PivotAxis): number {
  return axis === 'rows' ? limits.rows : Math.floor(limits.columns / (pivot.values.length || 1))
}

function newNode(group: AggregateGroup, parent: PivotNode | undefined, isOpen: boolean): PivotNode {
  const { key: path, count, values: totals } = group
  const place = parent?.children.length ?? 0
  const id = pathId(path)
  return { id, path, parent, place, isOpen, children: [], count, totals, cells: new Map(), hasCells: false }
}

function* buildAxis(
  spec: TableSpec,
  axis: PivotAxis,
  total: AggregateGroup,
  answers: AggregateResult[],
): Work<Axis> {
  const { length } = spec.pivot[axis]
  const isOpen = openTest(spec.open[axis])
  const root = newNode(total, undefined, length > 0)
  const byId = new Map([[root.id, root]])
  let [depth, shown] = [0, 0]
  for (const [level, { groups, total: count }] of answers.entries()) {
    if (groups.length < count) throw new TooManyGroups(axis, level)
    yield* forEachIndex(groups.length, (index) => {
      const { key } = groups[index]
      const parent = nodeAt(root, key, 0, level)
      if (!parent?.isOpen) return
      const node = newNode(groups[index], parent, key.length < length && isOpen(key))
      // An open group of columns gives its place to the groups inside it.
      if (axis === 'rows' || !node.isOpen) shown++
      parent.children.push(node)
      ;(parent.byKey ??= new Map()).set(key[level], node)
      byId.set(node.id, node)
      depth = level + 1
    })
    if (shown > mostGroups(spec, axis)) throw new TooManyGroups(axis, level)
  }
  return { root, byId, depth }
}

const crossed = (rows: Level[], columns: Level[]): GroupSet[] =>
  rows.flatMap((row) => columns.map((column) => ({ rows: row, columns: column })))

function* loadCells(table: PivotTable, source: GroupSource, sets: GroupSet[]): Work {
  if (sets.length) yield* fillCells(table, sets, yield* source.answer(table, sets))
}

/** Throws `TooManyGroups`, and what the source throws. */
export function* buildTable(spec: TableSpec, options: QueryOptions, source: GroupSource): Work<PivotTable> {
  const asker: Asker = { spec, options, measures: measuresOf(spec.pivot) }
  const levels = { rows: levelsOf(asker, 'rows'), columns: levelsOf(asker, 'columns') }
  const headers = axes.flatMap((axis) =>
    levels[axis].map((level) => ({
      rows: whole,
      columns: whole,
      [axis]: level,
      most: mostGroups(spec, axis),
    })),
  )
  const [all, ...answers] = yield* source.answer(asker, [{ rows: whole, columns: whole }, ...headers])
  const columns = yield* buildAxis(spec, 'columns', all.groups[0], answers.splice(levels.rows.length))
  const rows = yield* buildAxis(spec, 'rows', all.groups[0], answers)
  const values = spec.pivot.values.length ? spec.pivot.values : [undefined]
  const table: PivotTable = { ...asker, rows, columns, values, lines: [], spreads: new Map() }

  for (const column of columns.byId.values())
    setCell(table, rows.root, column, { count: column.count, values: column.totals })
  const mostCells = Math.min(rows.byId.size * columns.byId.size, rows.root.count * rows.depth * columns.depth)
  const isWhole = mostCells <= source.mostCellsAtOnce
  const nodes = [...rows.byId.values()]
  yield* forEachIndex(nodes.length, (index) => {
    const row = nodes[index]
    setCell(table, row, columns.root, { count: row.count, values: row.totals })
    row.hasCells = isWhole || !row.parent
  })

  // Of a large table, only the cells that decide the order of its rows are needed now.
  const needed: Level[] = isWhole
    ? levels.columns.slice(0, columns.depth)
    : columnSorts(table, spec.sorting).flatMap(({ column }) =>
        column?.parent ? { depth: column.path.length, within: [column.path] } : [],
      )
  yield* loadCells(table, source, crossed(levels.rows.slice(0, rows.depth), needed))
  yield* orderAxis(table, 'columns')
  table.lines = yield* orderAxis(table, 'rows')
  return table
}

/** Gives some rows of a large table their cells. */
export function* completeRows(table: PivotTable, source: GroupSource, rows: PivotNode[]): Work {
  const levels = [...new Set(rows.map(({ path }) => path.length))].map((depth) => ({
    depth,
    within: rows.map(({ path }) => path).filter(({ length }) => length === depth),
  }))
  yield* loadCells(table, source, crossed(levels, levelsOf(table, 'columns').slice(0, table.columns.depth)))
  for (const row of rows) row.hasCells = true
}

/** Rows get their cells in blocks, so that a little scrolling asks for nothing. */
const blockSize = mostPaths / 2

export const blocksAround = ({ start, end }: IndexRange): IndexRange => ({
  start: Math.floor(start / blockSize) * blockSize,
  end: Math.ceil(end / blockSize) * blockSize,
})

/** The rows in and near a range that lack their cells, as many to a list as one filter can name. */
export function missingRows({ lines }: PivotTable, range: IndexRange): PivotNode[][] {
  const { start, end } = blocksAround(range)
  const missing = lines.slice(start, end).filter(({ hasCells }) => !hasCells)
  return Array.from({ length: Math.ceil(missing.length / mostPaths) }, (_, index) =>
    missing.slice(index * mostPaths, (index + 1) * mostPaths),
  )
}
