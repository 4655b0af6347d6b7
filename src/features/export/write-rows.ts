import type { GridColumn } from '../../grid-core/columns/column-types'
import { createSheetWriter, type SheetOptions } from '../../grid-core/columns/sheet-text'
import type { Grid } from '../../grid-core/context'
import type { MenuTarget } from '../../grid-core/feature'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { readAllRows } from '../../grid-core/rows/read-all-rows'
import { writeClipboard } from '../../grid-core/write-clipboard'
import { gridToolMessages } from '../../locale/en/grid-tools'
import type { ExportJob } from './export-job'
import type { CsvOptions } from './types'

const visibleColumns = ({ arrangement }: Grid): GridColumn[] =>
  arrangement.visible.value.map(({ column }) => column).filter(({ hasValue }) => hasValue)

/** The headers and every row, a batch of lines at a time. */
async function* sheetText(
  grid: Grid,
  options: SheetOptions,
  { signal, report }: ExportJob,
): AsyncIterable<string> {
  const { columns = visibleColumns(grid), headers = [undefined] } = grid.features.all('sheet')[0]?.() ?? {}
  const writer = createSheetWriter(columns, grid.columns.options.value, options)
  yield headers.map((texts) => `${writer.header(texts)}\r\n`).join('')
  for await (const batch of readAllRows(grid.source.value, signal)) {
    yield batch.map((row) => `${writer.line(row)}\r\n`).join('')
    report(batch.length)
  }
}

export async function writeCsv(grid: Grid, options: CsvOptions, job: ExportJob): Promise<Blob> {
  const { separator = ',', bom = true, formatted } = options
  const parts = [new Blob([bom ? '\ufeff' : ''])]
  for await (const text of sheetText(grid, { separator, formatted }, job)) parts.push(new Blob([text]))
  return new Blob(parts, { type: 'text/csv;charset=utf-8' })
}

export async function copyAll(grid: Grid, signal: AbortSignal): Promise<void> {
  let all = ''
  for await (const text of sheetText(grid, { separator: '\t' }, { signal, report() {} })) all += text
  await writeClipboard(grid, all.slice(0, -2))
  grid.announcer.say(grid.translate(gridToolMessages)('gridCopied'))
}

/** Copies the selected cells, else the chosen rows or, outside them, the cell. A cell that has no value stands for its row. */
export async function copy(
  grid: Grid,
  { place, key, row, column }: MenuTarget,
  withHeaders = false,
): Promise<void> {
  const { features, presentRow } = grid
  const [copyCells] = features.all('copyCells')
  const ofCells = copyCells?.(place, withHeaders)
  if (ofCells) return void (await ofCells)
  const [chosen] = features.all('chosenRows')
  const isAmongChosen = !row || chosen?.has(key, row)
  const others = isAmongChosen && chosen?.isAny() ? await chosen.rows() : []
  const copied = others.length || !row ? others : [{ key, row }]
  if (!copied.length) return
  const columns = column?.hasValue && !isAmongChosen ? [column] : visibleColumns(grid)
  const unescaped = columns.length === 1 && copied.length === 1 && !withHeaders
  // A grid with ranges may get this text back in a paste, which would take 0.05 for 0.05%.
  const options = { separator: '\t', unescaped, reversible: !!copyCells }
  const writer = createSheetWriter(columns, grid.columns.options.value, options)
  const lines = copied.map((one) => writer.line(presentRow(one.key, one.row)))
  await writeClipboard(grid, (withHeaders ? [writer.header(), ...lines] : lines).join('\r\n'))
  grid.announcer.say(grid.translate(gridToolMessages)('gridCopied'))
}

export function copyAt(grid: Grid, place: CellPlace): Promise<void> {
  const { section, index, column } = place
  const { shown, viewport } = grid
  return copy(grid, {
    place,
    key: shown.keyAt(section, index),
    row: shown.rowAt(section, index),
    column: viewport.columnAt(column),
  })
}
