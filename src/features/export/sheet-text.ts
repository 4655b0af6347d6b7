import type { GridColumn } from '../../grid-core/columns/column-types'
import { formatInput } from '../../query/format-input'
import type { QueryOptions } from '../../query/types'
import { isNumeric, readText, spell, valueReader } from '../../query/values'

export interface SheetOptions {
  separator: string
  /** Every cell as the grid shows it. */
  formatted?: boolean
  /** With no apostrophe and no quotes added, for a single cell, which is mostly pasted into other things than sheets. */
  unescaped?: boolean
}

export interface SheetWriter {
  /** The columns' own headers, unless other texts are given. */
  header(texts?: string[]): string
  line(row: object): string
}

/** Text that a spreadsheet would run as a formula gets an apostrophe in front, which makes it text. */
function withoutFormula(text: string): string {
  return /^[\t\r]|^\s*[=+\-@＝＋－＠]/.test(text) ? `'${text}` : text
}

/** Writes rows for a spreadsheet, as CSV or as tab-separated text. */
export function createSheetWriter(
  columns: readonly GridColumn[],
  options: QueryOptions<object>,
  { separator, formatted, unescaped }: SheetOptions,
): SheetWriter {
  const asText = (text: string): string => (unescaped ? text : withoutFormula(text))
  const quoted = (text: string): string =>
    !unescaped && (/[";\t\r\n]/.test(text) || text.includes(separator))
      ? `"${text.replaceAll('"', '""')}"`
      : text
  // Where the comma is the decimal sign, spreadsheets expect it, and another separator.
  const plainOptions = separator === ',' ? { ...options, locale: 'en-US' } : options

  const cells = columns.map((column) => {
    const { field, dataType } = column
    const read = valueReader(column, options)
    const isNumber = isNumeric(dataType)
    return (row: object): string => {
      const raw = column.read(row)
      if (column.options || column.multiple) return asText(column.toText(raw, row))
      const value = read(raw)
      if (formatted || (column.formatter && !isNumber) || value === null) {
        const text = column.toText(raw, row)
        return isNumber && /^-[\d.,]+$/.test(text) ? text : asText(text)
      }
      if (dataType === 'string') return asText(readText(column.parse ? value : raw) ?? '')
      if (dataType === 'boolean') return value ? 'TRUE' : 'FALSE'
      if (value === Infinity || value === -Infinity) return asText(String(value))
      if (isNumber) return formatInput(value, { field, dataType: 'number' }, plainOptions)
      return formatInput(spell(value, dataType), column, options).replace('T', ' ')
    }
  })

  return {
    header: (texts = columns.map(({ header }) => header)) =>
      texts.map((text) => quoted(asText(text))).join(separator),
    line: (row) => cells.map((cell) => quoted(cell(row))).join(separator),
  }
}
