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

export interface ExportProps {
  /** Adds a toolbar button that downloads the rows as CSV. A string names the file. */
  allowExport?: boolean | string
}
