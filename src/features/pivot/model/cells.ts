import type { AggregateGroup, AggregateResult, Measure } from '../../../query/aggregate/types'
import type { Json } from '../../../query/types'
import { forEachIndex, type Work } from '../../../query/work'
import { clamp } from '../../../virtual/scale'
import type { GroupSet } from './group-sets'
import { nodeAt, type PivotNode, type PivotTable } from './table'

export const measureIndex = (measures: readonly Measure[], { field, summary }: Measure): number =>
  measures.findIndex((other) => other.field === field && other.summary === summary)

/** A figure is compared only with those of the same value and the same levels, of which there are at most 16. */
const spreadId = (row: PivotNode, column: PivotNode, value: number): number =>
  (value * 17 + row.path.length) * 17 + column.path.length

function shareOf(part: Json, whole: Json): Json {
  const share = Number(part ?? NaN) / Number(whole ?? NaN)
  // Adding zero turns -0 into 0.
  return Number.isFinite(share) ? share + 0 : null
}

export function setCell(
  { values, measures, rows, spreads }: PivotTable,
  row: PivotNode,
  column: PivotNode,
  group: Pick<AggregateGroup, 'count' | 'values'>,
): void {
  if (!group.count) return
  const figures = values.map((value) => {
    if (!value) return group.count
    const at = measureIndex(measures, value)
    const whole = value.share && { row, column, total: rows.root }[value.share]
    return whole ? shareOf(group.values[at], whole.totals[at]) : group.values[at]
  })
  row.cells.set(column.id, { count: group.count, figures })
  if (row.isOpen || column.isOpen) return
  figures.forEach((figure, value) => {
    if (typeof figure !== 'number') return
    const id = spreadId(row, column, value)
    const spread = spreads.get(id) ?? { count: 0, mean: 0, squares: 0, low: figure, high: figure }
    const distance = figure - spread.mean
    spread.mean += distance / ++spread.count
    spread.squares += distance * (figure - spread.mean)
    spread.low = Math.min(spread.low, figure)
    spread.high = Math.max(spread.high, figure)
    spreads.set(id, spread)
  })
}

export function* fillCells(table: PivotTable, sets: GroupSet[], answers: AggregateResult[]): Work {
  for (const [index, { groups }] of answers.entries()) {
    const { depth } = sets[index].rows
    yield* forEachIndex(groups.length, (at) => {
      const { key } = groups[at]
      const row = nodeAt(table.rows.root, key, 0, depth)
      const column = nodeAt(table.columns.root, key, depth, key.length)
      if (row && column) setCell(table, row, column, groups[at])
    })
  }
}

/** From 0 to 1, and down to -1 for a figure below 0 among others above it. Undefined for a total. */
export function heatOf(
  table: PivotTable,
  row: PivotNode,
  column: PivotNode,
  value: number,
): number | undefined {
  const figure = row.cells.get(column.id)?.figures[value]
  const spread = table.spreads.get(spreadId(row, column, value))
  if (row.isOpen || column.isOpen || typeof figure !== 'number' || !spread) return undefined
  // The scale ends two standard deviations from the mean, or one outlier would leave all other cells pale.
  const reach = 2 * Math.sqrt(spread.squares / spread.count)
  const [low, high] = [Math.max(spread.low, spread.mean - reach), Math.min(spread.high, spread.mean + reach)]
  const heat = spread.low < 0 ? figure / Math.max(high, -low) : Math.max(0, figure - low) / (high - low)
  return clamp(heat || 0, -1, 1)
}
