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

/** @category Export */
export interface ExportMethods {
  /**
   * Writes the visible columns of every matching row as CSV, in the grid's order. It loads remote rows as it
   * goes.
   */
  exportCsv(options?: CsvOptions): Promise<Blob>
  /**
   * Writes the same rows as an Excel workbook, with typed cells, header groups, totals, and the outline of a
   * tree or of groups.
   */
  exportXlsx(options?: XlsxOptions): Promise<Blob>
}

/** @category Export */
export interface ExportProps {
  /**
   * Adds a toolbar button that downloads the rows as CSV. A string also names the file.
   * @default false
   */
  allowExport?: boolean | string
  /** The formats that the export button offers. Setting it also shows the button. */
  exportFormats?: readonly ExportFormat[]
}
