import { keyType, type KeyType } from '../../../query/aggregate/group-key'
import type { Measure } from '../../../query/aggregate/types'
import { sameJson } from '../../../query/json'
import { columnOf } from '../../../query/rules'
import { mergeSort } from '../../../query/sort/merge'
import type { Json, QueryOptions } from '../../../query/types'
import { forEachIndex, type Work } from '../../../query/work'
import { isOwnValue } from '../parse-pivot'
import type { PivotAxis, PivotSortRule } from '../types'
import { measureIndex } from './cells'
import { pathId, type PivotNode, type PivotTable } from './table'

/** A sort rule, as far as the table has its column. */
export interface ColumnSort {
  column: PivotNode | undefined
  value: number
  direction: PivotSortRule['direction']
}

type Compare = (a: PivotNode, b: PivotNode) => number

/** The rules that are in force. One for a column that is not shown waits for it. */
export function columnSorts({ columns, values }: PivotTable, sorting: PivotSortRule[]): ColumnSort[] {
  return sorting.flatMap(({ column: path, value: given, direction }) => {
    const column = path && columns.byId.get(pathId(path))
    const value = given ? values.findIndex((other) => sameJson(other, given)) : 0
    return path && (!column || value < 0) ? [] : { column, value, direction }
  })
}

const typeOf = (measure: Measure | undefined, options: QueryOptions): KeyType =>
  keyType(
    measure && isOwnValue(measure) ? (columnOf(measure.field, options).dataType ?? 'string') : 'number',
    options,
  )

function compareFigures({ parse, compare }: KeyType, a: Json, b: Json): number {
  if (typeof a === 'number' && typeof b === 'number') return a - b
  return compare(parse(a) ?? null, parse(b) ?? null)
}

/** For the groups of one level, which have come in the order of their keys. */
function comparers(table: PivotTable, axis: PivotAxis, level: number): Compare[] {
  const { spec, options, values, measures } = table
  const { sortBy, direction: own = 'asc' } = spec.pivot[axis][level]
  const sorts = axis === 'rows' ? columnSorts(table, spec.sorting) : []
  const all = sorts.map(({ column, value, direction }): Compare => {
    if (!column) return (a, b) => (direction === own ? a.place - b.place : b.place - a.place)
    const type = typeOf(values[value], options)
    const figureOf = (row: PivotNode): Json => row.cells.get(column.id)?.figures[value] ?? null
    return (a, b) => {
      const [first, second] = [figureOf(a), figureOf(b)]
      // Blanks are last in both directions: nobody sorts a column to see its empty cells.
      if (first === null || second === null) return +(first === null) - +(second === null)
      return compareFigures(type, first, second) * (direction === 'asc' ? 1 : -1)
    }
  })
  if (!sortBy) return all
  const [type, at] = [typeOf(sortBy, options), measureIndex(measures, sortBy)]
  return [...all, (a, b) => compareFigures(type, a.totals[at], b.totals[at]) * (own === 'asc' ? 1 : -1)]
}

/** Orders the groups of every level, and returns them in reading order, without the root. */
export function* orderAxis(table: PivotTable, axis: PivotAxis): Work<PivotNode[]> {
  const byLevel = table.spec.pivot[axis].map((_, level) => comparers(table, axis, level))
  const lines: PivotNode[] = []

  function* visit(parent: PivotNode): Work {
    const { children, path } = parent
    const compares = byLevel[path.length]
    if (compares?.length) {
      const order = Uint32Array.from(children.keys())
      yield* mergeSort(order, (a, b) => {
        for (const compare of compares) {
          const outcome = compare(children[a], children[b])
          if (outcome) return outcome
        }
        return a - b
      })
      parent.children = new Array(children.length)
      yield* forEachIndex(order.length, (place) => {
        ;(parent.children[place] = children[order[place]]).place = place
      })
    }
    for (const child of parent.children) {
      lines.push(child)
      if (child.isOpen) yield* visit(child)
    }
  }
  yield* visit(table[axis].root)
  return lines
}
