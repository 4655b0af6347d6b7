export type ExportFormat = 'csv' | 'xlsx'

export interface ExportOptions {
  /** Downloads the file under this name. */
  fileName?: string
  signal?: AbortSignal
  onProgress?(written: number, total: number | undefined): void
}

export interface CsvOptions extends ExportOptions {
  /** A comma by default. With another, numbers have the decimal sign of the grid's locale. */
  separator?: string
  /** Starts the file with a byte-order mark, by which Excel knows UTF-8. True unless set. */
  bom?: boolean
  /** Writes numbers and dates as the grid shows them, and not as plain values. */
  formatted?: boolean
}

export interface XlsxOptions extends ExportOptions {
  /** The file's name by default. What a spreadsheet does not allow in it is left out. */
  sheetName?: string
  /** Told of each column whose text had to be cut. `console.warn` by default. */
  onWarning?(message: string): void
}

export interface ExportMethods {
  /** The visible columns of every row that matches, in order, loading remote rows as it goes. */
  exportCsv(options?: CsvOptions): Promise<Blob>
  /** The same as an Excel workbook, with typed cells, header groups, the outline of a tree or of groups, and totals. */
  exportXlsx(options?: XlsxOptions): Promise<Blob>
}

export interface ExportProps {
  /** Adds a toolbar button that downloads the rows as CSV. A string names the file. */
  allowExport?: boolean | string
  /** The formats that the button offers. Giving any also shows it. */
  exportFormats?: readonly ExportFormat[]
}
