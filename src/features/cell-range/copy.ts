import type { GridColumn } from '../../grid-core/columns/column-types'
import { createSheetWriter, withoutEscape } from '../../grid-core/columns/sheet-text'
import { pacer } from '../../grid-core/rows/read-all-rows'
import { writeClipboard } from '../../grid-core/write-clipboard'
import { stripesOf } from './boxes'
import { cellTexts, checkSize, columnsAt, type RangeGrid, type Target } from './context'
import { parseTable, withLineFeeds } from './parse-table'
import { readLines, type Line } from './read-lines'

/** The cells behind the text that a grid of this page has last put on the clipboard. */
export interface Copied {
  text: string
  /** Stands for the grid. */
  owner: object
  columns: GridColumn[]
  cells: unknown[][]
}

let latest: Copied | undefined

/** Undefined when the text has come from elsewhere. */
export const copiedAs = (text: string): Copied | undefined =>
  latest?.text === withLineFeeds(text) ? latest : undefined

/** The cells hold on to the grid's columns, and must go with it. */
export function forgetCopied({ ranges }: RangeGrid): void {
  if (latest?.owner === ranges) latest = undefined
}

/** A single cell is mostly pasted into an editor or a form, so it gets no apostrophe or quotes that it can do without. */
function plainText(grid: RangeGrid, column: GridColumn, row: object): string | undefined {
  const text = cellTexts(grid, column)(row)
  return withoutEscape(parseTable(text, 1)?.[0][0] ?? '') === text ? text : undefined
}

/** Puts the target on the clipboard, and gives what it was made of. */
export async function copy(
  grid: RangeGrid,
  target: Target,
  { withHeaders = false, isCut = false } = {},
): Promise<{ lines: Line[]; columns: GridColumn[] }> {
  const stripes = stripesOf(target.boxes)
  const places = stripes[0]?.places ?? []
  if (stripes.some((stripe) => `${stripe.places}` !== `${places}`)) throw new Error(grid.text('rangeUneven'))
  const columns = columnsAt(grid, places)
  const height = stripes.reduce((total, { top, bottom }) => total + bottom - top + 1, 0)
  checkSize(grid, height * columns.length, isCut ? 'write' : 'copy')
  const lines = columns.length ? (await readLines(grid, target, stripes)).flat() : []
  if (!lines.length) return { lines, columns }

  const writer = createSheetWriter(columns, grid.columns.options.value, { separator: '\t', reversible: true })
  const texts = withHeaders ? [writer.header()] : []
  const isSingle = !withHeaders && lines.length * columns.length === 1
  const cells: unknown[][] = []
  const pause = pacer()
  for (const { key, row } of lines) {
    const shown = grid.presentRow(key, row)
    texts.push((isSingle && plainText(grid, columns[0], shown)) || writer.line(shown))
    if (cells.push(columns.map(({ read }) => read(shown))) % 200 === 0) await pause()
  }
  // A reader drops one line end at the end, which must not cost a last row that is blank.
  const text = texts.join('\r\n') + (texts.at(-1) ? '' : '\r\n')
  await writeClipboard(grid, text)
  latest = withHeaders ? undefined : { text: withLineFeeds(text), owner: grid.ranges, columns, cells }
  grid.announcer.say(grid.text('rangeCopied', { count: lines.length * columns.length }))
  return { lines, columns }
}
