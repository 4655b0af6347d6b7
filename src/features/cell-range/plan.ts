import type { CellInput } from '../../grid-core/cell-writer'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { stripesOf, type Box } from './boxes'
import { checkSize, columnsAt, type RangeGrid, type Target } from './context'
import { readLines, type Line } from './read-lines'

export interface PlannedRow {
  /** Undefined for a row to add. */
  line: Line | undefined
  columns: readonly GridColumn[]
  inputs: readonly CellInput[]
}

/** All that one gesture is to write, worked out before anything is. */
export interface Plan {
  rows: PlannedRow[]
  /** The number of cells for which there is no place. */
  leftOut?: number
  /** What to select afterwards. */
  box?: Box
}

export const cellCount = (boxes: readonly Box[]): number =>
  stripesOf(boxes).reduce((total, { top, bottom, places }) => total + (bottom - top + 1) * places.length, 0)

export function blanked(lines: readonly Line[], columns: readonly GridColumn[]): PlannedRow[] {
  const inputs = columns.map(() => ({ value: null, text: '' }))
  return lines.map((line) => ({ line, columns, inputs }))
}

export async function planClear(grid: RangeGrid, target: Target): Promise<Plan> {
  checkSize(grid, cellCount(target.boxes), 'write')
  const stripes = stripesOf(target.boxes)
  const lines = await readLines(grid, target, stripes)
  return { rows: stripes.flatMap(({ places }, at) => blanked(lines[at], columnsAt(grid, places))) }
}
