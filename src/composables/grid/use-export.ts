import { onScopeDispose, shallowRef, watch, type Ref } from 'vue'
import type { GridColumn } from './column-types'
import type { GridLayout } from './context'
import { pausingBatches } from './pausing-batches'
import type { GridSelection } from './selection/use-selection'
import type { SheetOptions, SheetWriter } from './sheet-text'
import type { CellPlace } from './use-cell-focus'

export interface CsvOptions {
  /** Downloads the file under this name. */
  fileName?: string
  /** A comma by default. With another, numbers have the decimal sign of the grid's locale. */
  separator?: string
  /** Starts the file with a byte-order mark, by which Excel knows UTF-8. True unless set. */
  bom?: boolean
  /** Writes numbers and dates as the grid shows them, and not as plain values. */
  formatted?: boolean
  signal?: AbortSignal
  onProgress?(written: number, total: number | undefined): void
}

export interface ExportMethods {
  /** The visible columns of every row that matches, in order, loading remote rows as it goes. */
  exportCsv(options?: CsvOptions): Promise<Blob>
}

export interface GridExport {
  /** The number of rows written, while an export runs. */
  written: Readonly<Ref<number | undefined>>
  cancel(): void
  /** Copies the selected rows or, outside them, the cell. */
  copy(place: CellPlace): Promise<void>
  methods: ExportMethods
}

function download(blob: Blob, fileName: string): void {
  const href = URL.createObjectURL(blob)
  Object.assign(document.createElement('a'), { href, download: fileName }).click()
  setTimeout(() => URL.revokeObjectURL(href))
}

async function writeClipboard(text: string): Promise<void> {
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

export function useExport(grid: GridLayout, selection: GridSelection): GridExport {
  const { rows, shown, edits, arrangement, keyOf } = grid
  const written = shallowRef<number>()
  let running: AbortController | undefined
  const cancel = (): void => running?.abort()
  onScopeDispose(cancel)
  watch(rows, cancel)

  const visible = (): GridColumn[] => arrangement.visible.value.map(({ column }) => column)
  async function writerOf(columns: GridColumn[], sheet: SheetOptions): Promise<SheetWriter> {
    const { createSheetWriter } = await import('./sheet-text')
    return createSheetWriter(columns, grid.columns.options.value, sheet)
  }

  const exportCsv: ExportMethods['exportCsv'] = async (options = {}) => {
    const { fileName, separator = ',', bom = true, formatted, onProgress } = options
    cancel()
    const own = (running = new AbortController())
    const signal = AbortSignal.any([own.signal, ...(options.signal ? [options.signal] : [])])
    let count = (written.value = 0)
    try {
      const writer = await writerOf(visible(), { separator, formatted })
      const parts = [new Blob([`${bom ? '\ufeff' : ''}${writer.header()}\r\n`])]
      const { total } = rows.value
      for await (const batch of pausingBatches(rows.value.allRows(signal), signal)) {
        parts.push(new Blob([batch.map((row) => `${writer.line(row)}\r\n`).join('')]))
        written.value = count += batch.length
        onProgress?.(count, total)
      }
      signal.throwIfAborted()
      const blob = new Blob(parts, { type: 'text/csv;charset=utf-8' })
      if (fileName) download(blob, fileName)
      return blob
    } finally {
      if (running === own) written.value = undefined
    }
  }

  return {
    written,
    cancel,
    async copy({ section, index, column: place }) {
      const row = shown.rowAt(section, index)
      const { column } = grid.viewport.places.value.all[place]
      const isInSelection = !row || selection.stateOf(shown.keyAt(section, index), row) === true
      const copied = isInSelection ? (selection.count() === 0 ? [] : await selection.selectedRows()) : [row]
      if (!copied.length) return
      const writer = await writerOf(column && !isInSelection ? [column] : visible(), { separator: '\t' })
      await writeClipboard(
        copied
          .map((one) =>
            writer.line(edits.edited(isInSelection ? keyOf(one) : shown.keyAt(section, index), one)),
          )
          .join('\r\n'),
      )
      grid.announcer.say(grid.t('gridCopied'))
    },
    methods: { exportCsv },
  }
}
