import type { GridColumn } from './column-types'
import { formatInput } from '../../query/format-input'
import { isCode } from '../../query/infer'
import { isPercent } from '../../query/input'
import type { QueryOptions } from '../../query/types'
import { isNumeric, readText, spell, valueReader } from '../../query/values'

export interface SheetOptions {
  separator: string
  /** Every cell as the grid shows it. */
  formatted?: boolean
  /** With no apostrophe and no quotes added, for a single cell, which is mostly pasted into other things than sheets. */
  unescaped?: boolean
  /** For text that a grid may read back: a percentage has its sign, and no `formatter` disguises a value that can be edited. */
  reversible?: boolean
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

/** So does such text that has apostrophes of its own, or taking one off again would change it. */
const looksEscaped = (text: string): boolean => /^'+(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/.test(text)

/** The inverse of what `reversible` text has been through. */
export const withoutEscape = (text: string): string => (looksEscaped(text) ? text.slice(1) : text)

/** Writes rows for a spreadsheet, as CSV or as tab-separated text. */
export function createSheetWriter(
  columns: readonly GridColumn[],
  options: QueryOptions<object>,
  { separator, formatted, unescaped, reversible }: SheetOptions,
): SheetWriter {
  const asText = (text: string): string =>
    unescaped ? text : reversible && looksEscaped(text) ? `'${text}` : withoutFormula(text)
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
    const isFormatted =
      column.formatter && !isNumber && !(reversible && column.editable && !column.hasObjects)
    return (row: object): string => {
      const raw = column.read(row)
      if (column.options || column.multiple) return asText(column.toText(raw, row))
      if (reversible && column.editable && (raw ?? '') === '') return ''
      const value = read(raw)
      if (formatted || isFormatted || value === null) {
        const text = column.toText(raw, row)
        return isNumber && /^-[\d.,]+$/.test(text) ? text : asText(text)
      }
      if (dataType === 'string') return asText(readText(column.parse ? value : raw) ?? '')
      if (isNumber && !column.given.dataType && isCode(raw) && column.toText(raw, row) === raw)
        return asText(raw)
      if (dataType === 'boolean') return value ? 'TRUE' : 'FALSE'
      if (value === Infinity || value === -Infinity) return asText(String(value))
      if (isNumber && reversible && isPercent(column)) return `${formatInput(value, column, plainOptions)}%`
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
