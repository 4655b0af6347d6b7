import { nextTick } from 'vue'
import type { Grid } from '../../../grid-core/context'
import { pacer } from '../../../grid-core/rows/read-all-rows'
import { exportMessages } from '../../../locale/en/export'
import type { ExportJob } from '../export-job'
import type { XlsxOptions } from '../types'
import { exportedColumns, sheetLayout } from './layout'
import { rowMaker } from './rows'
import { longestText } from './sheet'
import { shownLines } from './shown-lines'
import { createStyleSheet } from './styles'
import { openWorkbook } from './workbook'

export async function writeXlsx(
  grid: Grid,
  options: XlsxOptions,
  { signal, report }: ExportJob,
): Promise<Blob> {
  // A column that was hidden or moved just now has its place after the next flush.
  await nextTick()
  const styles = createStyleSheet()
  const columns = exportedColumns(grid)
  const { rowsOf, totalRows } = rowMaker(grid, columns, styles)
  const cut = new Set<string>()
  const workbook = openWorkbook({
    ...sheetLayout(grid, columns, styles),
    name: options.sheetName ?? options.fileName?.replace(/\.xlsx$/i, '') ?? '',
    styles,
    onCut: (place) => cut.add(columns[place].column.header),
  })

  // Asked for first, so that they belong to the same query as the rows.
  const totalsOf = await grid.features.all('totals')[0]?.(signal)
  const footer = totalsOf ? totalRows(totalsOf) : []

  const pause = pacer()
  for await (const lines of shownLines(grid, signal)) {
    signal.throwIfAborted()
    for (const line of lines) {
      for (const row of rowsOf(line)) {
        const flushing = workbook.add(row)
        if (!flushing) continue
        await flushing
        await pause()
        signal.throwIfAborted()
      }
    }
    report(lines.filter(({ row }) => row).length)
  }

  const blob = await workbook.close(footer)
  const { onWarning = grid.columns.options.value.onWarning } = options
  for (const column of cut)
    onWarning?.(grid.translate(exportMessages)('exportCutText', { column, limit: longestText }))
  return blob
}
