import type { CellInput } from '../../grid-core/cell-writer'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { RuleValue } from '../../query/types'
import { placesOf, type Box } from './boxes'
import { cellTexts, checkSize, columnsAt, type RangeGrid, type Target } from './context'
import { areAlike, inputsFor, sourceReader, type Source } from './inputs'
import { cellCount, type Plan, type PlannedRow } from './plan'
import { readLines, type Line } from './read-lines'
import { seriesOf, type Series } from './series'

/** `whole` is `seeds` and the cells to fill, which lie on one side of it. */
export interface Fill {
  seeds: Box
  whole: Box
  /** Numbers and dates go on, where otherwise they are repeated. */
  continues: boolean
}

const wrapped = (position: number, length: number): number => ((position % length) + length) % length

/** A fill takes a column's cells as a copy does, so what is shown rounded keeps its digits. */
function sourcesIn(grid: RangeGrid, column: GridColumn): (line: Line) => Required<Source> {
  const textOf = cellTexts(grid, column)
  return ({ key, row }) => {
    const shown = grid.presentRow(key, row)
    return { column, cell: column.read(shown), text: textOf(shown) }
  }
}

function seriesFrom(grid: RangeGrid, seeds: Required<Source>[]): Series | undefined {
  const [{ column }] = seeds
  const values = seeds.map(sourceReader(grid))
  const isEven = seeds.every((seed, at) => values[at] !== undefined && areAlike(seed.column, column))
  return isEven
    ? seriesOf(values as RuleValue[], column.dataType, grid.columns.options.value.timeZone)
    : undefined
}

function inputOf(grid: RangeGrid, series: Series, position: number): CellInput {
  const value = series(position)
  return value === undefined ? { refusal: grid.text('rangeOutOfRange') } : { value, text: '' }
}

function fillRows(grid: RangeGrid, { seeds, continues }: Fill, lines: Line[]): PlannedRow[] {
  const isSeed = ({ index }: Line): boolean => index >= seeds.top && index <= seeds.bottom
  const [start, seedLines] = [lines.findIndex(isSeed), lines.filter(isSeed)]
  if (start < 0) return []
  const columns = columnsAt(grid, placesOf(seeds))
  const byColumn = columns.map((column): ((position: number) => CellInput) => {
    const sources = seedLines.map(sourcesIn(grid, column))
    const series = continues && seriesFrom(grid, sources)
    if (series) return (position) => inputOf(grid, series, position)
    const [inputs] = inputsFor(grid, [column], () => sources, true)
    return (position) => inputs[wrapped(position, inputs.length)]
  })
  return lines.flatMap((line, at) =>
    isSeed(line) ? [] : { line, columns, inputs: byColumn.map((inputAt) => inputAt(at - start)) },
  )
}

function fillColumns(grid: RangeGrid, { seeds, whole, continues }: Fill, lines: Line[]): PlannedRow[] {
  const [all, seedColumns] = [whole, seeds].map((box) => columnsAt(grid, placesOf(box)))
  if (!seedColumns.length) return []
  const columns = all.filter((column) => !seedColumns.includes(column))
  const readers = seedColumns.map((column) => sourcesIn(grid, column))
  const sources = lines.map((line) => readers.map((sourceAt) => sourceAt(line)))
  const series = sources.map((own) => continues && seriesFrom(grid, own))
  const byColumn = columns.map((column) => {
    const position = all.indexOf(column) - all.indexOf(seedColumns[0])
    const repeats = sources.map((own) => own[wrapped(position, own.length)])
    return inputsFor(grid, [column], () => repeats, true)[0].map((input, at) => {
      const own = series[at]
      return own && areAlike(seedColumns[0], column) ? inputOf(grid, own, position) : input
    })
  })
  return lines.map((line, at) => ({ line, columns, inputs: byColumn.map((inputs) => inputs[at]) }))
}

export async function planFill(grid: RangeGrid, target: Target, fills: Fill[]): Promise<Plan> {
  const wholes = fills.map(({ whole }) => whole)
  checkSize(grid, cellCount(wholes) - cellCount(fills.map(({ seeds }) => seeds)), 'write')
  const lines = await readLines(grid, target, wholes)
  const rows = fills.flatMap((fill, at) => {
    const isSideways = fill.whole.first !== fill.seeds.first || fill.whole.last !== fill.seeds.last
    return (isSideways ? fillColumns : fillRows)(grid, fill, lines[at])
  })
  return { rows }
}

/** Ctrl+D copies a range's first row down it. A range of one row gets the row above. */
export function fillDown({ rows }: RangeGrid, box: Box, continues = false): Fill {
  const isGroup = (index: number): unknown => rows.value.groups?.idAt(index)
  let top = box.top === box.bottom ? Math.max(0, box.top - 1) : box.top
  while (top > 0 && box.top === box.bottom && isGroup(top)) top--
  while (top < box.bottom && isGroup(top)) top++
  // It takes two cells to tell a step.
  let second = top + 1
  while (second < box.bottom && isGroup(second)) second++
  const bottom = continues && box.bottom > second && box.top !== box.bottom ? second : top
  return { seeds: { ...box, top, bottom }, whole: { ...box, top }, continues }
}

/** Ctrl+R does the same with its first column. */
export function fillAcross({ viewport }: RangeGrid, box: Box): Fill {
  const first =
    box.first === box.last ? Math.max(viewport.places.value.firstOfData, box.first - 1) : box.first
  return { seeds: { ...box, first, last: first }, whole: { ...box, first }, continues: false }
}
