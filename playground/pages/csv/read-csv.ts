import { decode } from './decode'
import { findTable } from './find-table'
import { readColumns } from './read-columns'
import { split } from './split'
import type { Cell, Choices, CsvTable, Note } from './types'

/** Reads a CSV file as people save one. What it cannot read is an error, and what it leaves out or assumes is a note. */
export function readCsv(bytes: Uint8Array, choices: Choices = {}): CsvTable {
  const notes: Note[] = []
  const { text, encoding } = decode(bytes, choices.encoding, notes)
  const { lines, separator } = split(text, choices.separator)
  const { names, rows, headerLine } = findTable(lines, choices.headerLine, notes)
  const { columns, used } = readColumns(names, rows, { ...choices, separator }, notes)
  const fields = columns.map((_, index) => `c${index}`)
  return {
    columns: columns.map(({ header, dataType, format }, index) => ({
      field: fields[index],
      header,
      dataType,
      format,
    })),
    rows: rows.map(({ number, cells }) => {
      const row: Record<string, Cell> = { line: number }
      columns.forEach(({ at, read }, index) => (row[fields[index]] = read(cells[at])))
      return row
    }),
    notes: notes.sort((a, b) => Number(!a.isWarning) - Number(!b.isWarning)),
    used: { encoding, separator, headerLine, ...used },
  }
}
