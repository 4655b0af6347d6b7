import { withoutEscape } from '../../grid-core/columns/sheet-text'
import { placesOf } from './boxes'
import { checkSize, columnsAt, limits, type RangeGrid, type Target } from './context'
import { copiedAs } from './copy'
import { inputsFor, type Source } from './inputs'
import { parseTable } from './parse-table'
import type { Plan, PlannedRow } from './plan'
import { readLines } from './read-lines'

/** A block is repeated as many whole times as fit, and is written once where it does not fit. */
const repeated = (size: number, room: number): number => Math.max(1, Math.floor(room / size)) * size

function isLastPage({ rows }: RangeGrid): boolean {
  const { offset, count, length, pagedTotal, hasNextPage } = rows.value
  return length === undefined ? pagedTotal === undefined && hasNextPage === false : offset + count >= length
}

export async function planPaste(
  grid: RangeGrid,
  target: Target,
  text: string,
  mayAdd: boolean,
): Promise<Plan> {
  const { viewport, ranges } = grid
  const table = parseTable(text, limits.write)
  const width = table?.reduce((most, { length }) => Math.max(most, length), 0) ?? 0
  checkSize(grid, table ? table.length * width : Infinity, 'write')
  if (!table) return { rows: [] }
  const height = table.length
  const copied = copiedAs(text)
  const sourcesIn = (across: number): Source[] =>
    table.map((line, down) => ({
      text: withoutEscape(line[across] ?? ''),
      column: copied?.columns[across],
      cell: copied?.cells[down]?.[across],
    }))

  const lastPlace = viewport.places.value.all.length - 1
  const areas = target.boxes.map((box) => {
    const wanted = repeated(width, columnsAt(grid, placesOf(box)).length)
    const columns = columnsAt(grid, placesOf({ first: box.first, last: lastPlace })).slice(0, wanted)
    return { box, wanted, columns }
  })
  const most = areas.map(({ box, wanted }) => wanted * repeated(height, box.bottom - box.top + 1))
  checkSize(
    grid,
    most.reduce((total, cells) => total + cells, 0),
    'write',
  )
  const stretches = target.boxes.map(({ top, bottom }) => ({ top, bottom, atLeast: height }))
  const found = await readLines(grid, target, stretches)

  const plan = { rows: [] as PlannedRow[], leftOut: 0, box: undefined as Plan['box'] }
  for (const [at, { box, wanted, columns }] of areas.entries()) {
    const length = repeated(height, found[at].length)
    const lines = found[at].slice(0, length)
    const count = mayAdd && areas.length === 1 && isLastPage(grid) ? length : lines.length
    const byColumn = inputsFor(grid, columns, (across) => sourcesIn(across % width), copied?.owner === ranges)
    for (let down = 0; down < count; down++)
      plan.rows.push({ line: lines[down], columns, inputs: byColumn.map((inputs) => inputs[down % height]) })
    plan.leftOut += length * wanted - count * columns.length
    const [lastLine, lastColumn] = [lines.at(-1), columns.at(-1)]
    if (areas.length === 1 && lastLine && lastColumn)
      plan.box = { ...box, bottom: lastLine.index, last: viewport.placeOf(lastColumn.field) }
  }
  return plan
}
