import { windowOf } from '../../composables/dom'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { Grid } from '../../grid-core/context'
import type { MenuTarget } from '../../grid-core/feature'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { readAllRows } from '../../grid-core/rows/read-all-rows'
import { gridToolMessages } from '../../locale/en/grid-tools'
import type { ExportJob } from './export-job'
import { createSheetWriter } from './sheet-text'
import type { CsvOptions } from './types'

async function writeClipboard({ viewport }: Grid, text: string): Promise<void> {
  // Only the window that has the focus may write.
  const { document, navigator } = windowOf(viewport.scroller.value)
  try {
    await navigator.clipboard.writeText(text)
  } catch (error) {
    // A page on plain HTTP, or in a frame, has only the older way.
    const fill = (event: ClipboardEvent): void => (
      event.preventDefault(),
      event.clipboardData?.setData('text/plain', text)
    )
    document.addEventListener('copy', fill)
    const isCopied = document.execCommand('copy')
    document.removeEventListener('copy', fill)
    if (!isCopied) throw error
  }
}

const visibleColumns = ({ arrangement }: Grid): GridColumn[] =>
  arrangement.visible.value.map(({ column }) => column).filter(({ hasValue }) => hasValue)

export async function writeCsv(
  grid: Grid,
  options: CsvOptions,
  { signal, report }: ExportJob,
): Promise<Blob> {
  const { separator = ',', bom = true, formatted } = options
  const writer = createSheetWriter(visibleColumns(grid), grid.columns.options.value, { separator, formatted })
  const parts = [new Blob([`${bom ? '\ufeff' : ''}${writer.header()}\r\n`])]
  for await (const batch of readAllRows(grid.source.value, signal)) {
    parts.push(new Blob([batch.map((row) => `${writer.line(row)}\r\n`).join('')]))
    report(batch.length)
  }
  return new Blob(parts, { type: 'text/csv;charset=utf-8' })
}

/** Copies the chosen rows or, outside them, the cell. A cell that has no value stands for its row. */
export async function copy(
  grid: Grid,
  { key, row, column }: Omit<MenuTarget, 'place'>,
  withHeaders = false,
): Promise<void> {
  const { features, presentRow } = grid
  const [chosen] = features.all('chosenRows')
  const isAmongChosen = !row || chosen?.has(key, row)
  const others = isAmongChosen && chosen?.isAny() ? await chosen.rows() : []
  const copied = others.length || !row ? others : [{ key, row }]
  if (!copied.length) return
  const columns = column?.hasValue && !isAmongChosen ? [column] : visibleColumns(grid)
  const unescaped = columns.length === 1 && copied.length === 1 && !withHeaders
  const writer = createSheetWriter(columns, grid.columns.options.value, { separator: '\t', unescaped })
  const lines = copied.map((one) => writer.line(presentRow(one.key, one.row)))
  await writeClipboard(grid, (withHeaders ? [writer.header(), ...lines] : lines).join('\r\n'))
  grid.announcer.say(grid.translate(gridToolMessages)('gridCopied'))
}

export function copyAt(grid: Grid, { section, index, column }: CellPlace): Promise<void> {
  const { shown, viewport } = grid
  return copy(grid, {
    key: shown.keyAt(section, index),
    row: shown.rowAt(section, index),
    column: viewport.columnAt(column),
  })
}
