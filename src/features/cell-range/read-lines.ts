import type { GridRows } from '../../grid-core/rows/pipeline'
import type { Key } from '../../query/types'
import type { RangeGrid, Target } from './context'

/** A row of data, fixed by its key. `index` is where it stood when it was read. */
export interface Line {
  index: number
  key: Key | undefined
  row: object
}

/** The rows from `top` to `bottom`, and on from there if that makes fewer than `atLeast`. */
export interface Stretch {
  top: number
  bottom: number
  atLeast?: number
}

export function loadedRowAt(rows: GridRows, index: number): object | undefined {
  const row = rows.rowAt(index)
  return row && !rows.lacksCells?.(row) ? row : undefined
}

async function readStretch(grid: RangeGrid, { top, bottom, atLeast = 0 }: Stretch): Promise<Line[]> {
  const rows = grid.rows.value
  const held: Line[] = []
  const gaps: { start: number; end: number }[] = []
  let [index, found] = [top, 0]
  for (; index < rows.count && (index <= bottom || found < atLeast); index++) {
    if (rows.groups?.idAt(index)) continue
    found++
    const row = loadedRowAt(rows, index)
    const gap = gaps.at(-1)
    if (row) held.push({ index, key: rows.keyAt(index), row })
    else if (gap?.end === index) gap.end++
    else gaps.push({ start: index, end: index + 1 })
  }
  if (!gaps.length) return held

  // All are asked for now, while the positions mean what the user saw.
  const loaded = await Promise.all(
    gaps.map(async (gap) =>
      (await rows.rowsBetween(gap)).map((row, step) => ({
        index: gap.start + step,
        key: grid.keyOf(row),
        row,
      })),
    ),
  )
  const lines = held.concat(loaded.flat()).sort((a, b) => a.index - b.index)
  // With rows missing, the others would get the wrong lines. An app that fetches by hand cannot be asked for them.
  const isByHand = rows.partial && !grid.host.props.remote
  // While a source has no total, its last positions may lie past its rows.
  const mayEndSooner = !isByHand && rows.length === undefined && index >= rows.count
  if (!rows.groups && lines.length < found && !mayEndSooner)
    throw new Error(grid.text(isByHand ? 'rangeNotLoaded' : 'rangeRowsMoved'))
  if (lines.length >= atLeast || index >= rows.count) return lines
  // The rows of groups that were not loaded have taken some of the positions.
  const longer = await readStretch(grid, { top, bottom: top + 2 * (index - top), atLeast })
  return longer.slice(0, atLeast)
}

const hasTwice = (lines: Line[]): boolean =>
  lines[0]?.key !== undefined && new Set(lines.map(({ key }) => key)).size < lines.length

/** The rows of each stretch, without those of groups, loaded if need be. Rejects if the rows have moved meanwhile. */
export async function readLines(grid: RangeGrid, { epoch }: Target, stretches: Stretch[]): Promise<Line[][]> {
  const hasMoved = (): unknown => grid.ranges.epoch() !== epoch || grid.rows.value.stale
  const lines = !hasMoved() && (await Promise.all(stretches.map((stretch) => readStretch(grid, stretch))))
  // A row that comes twice shows that the server's rows have shifted since the others were loaded.
  if (!lines || hasMoved() || (grid.rows.value.partial && lines.some(hasTwice)))
    throw new Error(grid.text('rangeRowsMoved'))
  return lines
}
