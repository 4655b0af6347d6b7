import type { Grid } from '../../grid-core/context'
import type { PrintedGroup } from '../../grid-core/feature'
import { printMessages } from '../../locale/en/print'
import { printedHeaders, type PrintedHeader } from './print-headers'
import { printedColumns, printedLines, type PrintedColumn, type PrintedRow } from './print-rows'

/** What a grid puts on paper, as it was when printing began. */
export interface Printout {
  /** Tells of rows that are left out. */
  notice: string
  headers: PrintedHeader[][]
  /** A text takes the whole width of the table. */
  lines: (PrintedRow | PrintedGroup | string)[]
  columns: (PrintedColumn & { totals: { label: string; text: string | undefined }[] })[]
}

/** Undefined when the grid has no columns. */
export function createPrintout(grid: Grid): Printout | undefined {
  const { viewport, rows, query, paging, features, t } = grid
  const columns = printedColumns(viewport.places.value.all)
  if (!columns.length) return undefined

  const text = grid.translate(printMessages)
  const lines = printedLines(grid, columns)
  const leftOut = lines.reduce<number>((sum, line) => (typeof line === 'number' ? sum + line : sum), 0)
  const isOpenEnded = !paging.window.value && rows.value.length === undefined
  const notices = [leftOut && text('printLeftOut', { count: leftOut }), isOpenEnded && text('printMayBeMore')]
  const whyEmpty = rows.value.busy ? 'gridLoading' : query.value.filter ? 'gridNoMatch' : 'gridEmpty'

  return {
    notice: notices.filter(Boolean).join(' '),
    headers: printedHeaders(grid),
    lines: lines.length
      ? lines.map((line) => (typeof line === 'number' ? text('printGap', { count: line }) : line))
      : [rows.value.error?.message ?? t(whyEmpty)],
    columns: columns.map((printed) => ({
      ...printed,
      totals: features.all('printedTotals').flatMap((totalsOf) => totalsOf(printed.column)),
    })),
  }
}
