import type { DataType } from 'vue-winnow'

/** What the visitor has said about a file. Whatever is missing is told from the file. */
export interface Choices {
  encoding?: string
  separator?: string
  /** Counted from 1. With 0 the file has no header. */
  headerLine?: number
  decimalMark?: '.' | ','
  dateOrder?: 'dayFirst' | 'monthFirst'
}

/** Something that was left out or assumed. A warning means that the result may not be what the visitor expects. */
export interface Note {
  text: string
  isWarning?: boolean
}

/** One record of the file, and the line on which it starts. */
export interface Line {
  number: number
  cells: string[]
}

export type Cell = string | number | boolean | null

export interface CsvColumn {
  /** Made from the column's position, so that a header may be any text. */
  field: string
  header: string
  dataType: DataType
  format?: Intl.NumberFormatOptions
}

export interface CsvTable {
  columns: CsvColumn[]
  rows: Record<string, Cell>[]
  notes: Note[]
  /** How the file was read. */
  used: Choices
}
