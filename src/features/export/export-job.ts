import type { Ref } from 'vue'
import { windowOf } from '../../composables/dom'
import type { Grid } from '../../grid-core/context'
import { loadModule } from '../../query/load-module'
import type { CsvOptions, ExportFormat, XlsxOptions } from './types'
import { writeCsv } from './write-rows'

export interface ExportJob {
  signal: AbortSignal
  /** Tells that so many more rows are written. */
  report(rows: number): void
}

function download({ viewport }: Grid, blob: Blob, fileName: string): void {
  const { document, URL } = windowOf(viewport.scroller.value)
  const href = URL.createObjectURL(blob)
  Object.assign(document.createElement('a'), { href, download: fileName }).click()
  setTimeout(() => URL.revokeObjectURL(href))
}

export async function runExport(
  grid: Grid,
  format: ExportFormat,
  options: CsvOptions & XlsxOptions,
  written: Ref<number | undefined>,
  cancelled: AbortSignal,
): Promise<Blob> {
  const signal = AbortSignal.any([cancelled, options.signal ?? cancelled])
  const rows = grid.source.value
  let count = 0
  function report(more: number): void {
    if (!more) return
    written.value = count += more
    // A tree also writes the rows above its matches, which its total leaves out.
    options.onProgress?.(count, rows.total && Math.max(count, rows.total))
  }
  const write = format === 'csv' ? writeCsv : (await loadModule(() => import('./xlsx/write-xlsx'))).writeXlsx
  const blob = await write(grid, options, { signal, report })
  signal.throwIfAborted()
  if (options.fileName) download(grid, blob, options.fileName)
  return blob
}
