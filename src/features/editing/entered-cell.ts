import type { GridColumn } from '../../grid-core/columns/column-types'
import type { GridColumns } from '../../grid-core/columns/use-columns'
import { isCode } from '../../query/infer'
import { formatInput } from '../../query/format-input'
import { parseInput } from '../../query/input'
import { itemsOf } from '../../query/items'
import type { RuleValue } from '../../query/types'
import { cellReader, isNumeric, isRuleValue, isTemporal, readText, spell } from '../../query/values'
import { writeCell } from '../../query/write-cell'
import { exampleCell, isBlank, isPlain, toCell, valueOfCell } from './cell-values'

/** What a cell is to hold after an edit; undefined when the edit cannot be written without changing its meaning. */
export type Entered = { cell: unknown } | undefined

const plainNumber = /^[+-]?\d+(\.\d+)?$/

function orUndefined<T>(attempt: () => T): T | undefined {
  try {
    return attempt()
  } catch {
    return undefined
  }
}

/** Digits in text may say more than their number does: `01067`, `2.50`, or thirty decimals. */
function isMoreThanItsNumber(text: unknown, column: GridColumn, columns: GridColumns): text is string {
  return (
    typeof text === 'string' &&
    !column.parse &&
    isNumeric(column.dataType) &&
    plainNumber.test(text) &&
    String(Number(text)) !== text &&
    parseInput(text, column, columns.options.value) === valueOfCell(columns, column, text)
  )
}

/** The text that an editor opens on. */
export function editorText(columns: GridColumns, column: GridColumn, cell: unknown): string {
  if (isMoreThanItsNumber(cell, column, columns)) return cell
  const value = valueOfCell(columns, column, cell)
  const isRead = isRuleValue(value, column.dataType)
  return isRead ? formatInput(value, column, columns.options.value) : (readText(cell) ?? '')
}

/** A cell that cannot be read says nothing about the form of the next. */
function formOf(columns: GridColumns, column: GridColumn, old: unknown): unknown {
  const isRead = !isBlank(old) && isRuleValue(valueOfCell(columns, column, old), column.dataType)
  return isRead ? old : exampleCell(columns, column)
}

function throughParse(columns: GridColumns, column: GridColumn, value: RuleValue, example: unknown): Entered {
  const { field, dataType, parse, serialize } = column
  const options = columns.options.value
  const inFormOf = (form: unknown): unknown =>
    writeCell(value, form ?? undefined, { field, dataType }, options)
  const readBack = (cell: unknown): unknown => {
    const read = cellReader(column, options)(orUndefined(() => (parse ? parse(cell) : cell)))
    return read === null ? undefined : spell(read, dataType)
  }
  if (!serialize) {
    if (readBack(value) !== value) return undefined
    return { cell: readBack(inFormOf(example)) === value ? inFormOf(example) : value }
  }
  // As the inverse of `parse`, it gets what that gives: a `Date`, say.
  const parsed = isBlank(example) ? undefined : orUndefined(() => parse?.(example))
  const cell = serialize(inFormOf(parsed))
  return parse && readBack(cell) === undefined ? undefined : { cell }
}

/** The cell for what has been typed over `old`, in the form that it had. Throws what `serialize` does. */
export function typedCell(
  columns: GridColumns,
  column: GridColumn,
  typed: { value: RuleValue | null; text: string },
  old: unknown,
): Entered {
  const { value, text } = typed
  if (value === null) return { cell: null }
  const example = isPlain(old) ? old : formOf(columns, column, old)
  if (column.parse || column.serialize) return throughParse(columns, column, value, example)
  if (isPlain(example)) {
    // A list of words is shown with commas between them. Any other structure has no way back from its text.
    const isWords =
      Array.isArray(example) && example.every((item) => typeof item === 'string' && !item.includes(','))
    return isWords ? { cell: text.split(',').flatMap((word) => word.trim() || []) } : undefined
  }
  if (typeof example === 'string') {
    const digits = text.trim()
    // Pasted text may have been read in another locale, where `2.000` is two thousand.
    if (isMoreThanItsNumber(digits, column, columns) && valueOfCell(columns, column, digits) === value)
      return { cell: digits }
    // A text area gives every line end as a line feed.
    if (typeof value === 'string' && example === old && example.includes('\r\n'))
      return { cell: value.replace(/\r?\n/g, '\r\n') }
  }
  return { cell: writeCell(value, example, column, columns.options.value) }
}

/** What an editor in a slot works on: the cell, or what `parse` makes of it when `serialize` leads back. */
export function slotValue({ parse, serialize, multiple }: GridColumn, cell: unknown): unknown {
  if (!parse || !serialize || isBlank(cell)) return cell
  const parsed = (item: unknown): unknown => orUndefined(() => parse(item)) ?? null
  return multiple ? itemsOf(cell).map(parsed) : parsed(cell)
}

/** The cell for a value that an editor in a slot has set. */
export function slotCell(columns: GridColumns, column: GridColumn, given: unknown, old: unknown): Entered {
  const { serialize, multiple } = column
  if (serialize && !isBlank(given))
    return { cell: multiple ? itemsOf(given).map((item) => serialize(item)) : serialize(given) }
  const example = formOf(columns, column, old)
  const isOtherForm = !column.parse && !isPlain(example) && typeof given !== typeof example
  return isOtherForm && isRuleValue(given, column.dataType)
    ? { cell: writeCell(given, example, column, columns.options.value) }
    : { cell: toCell(columns, column, given) }
}

/** A cell as `rowEdit` tells of it. */
export function reportedValue(columns: GridColumns, column: GridColumn | undefined, cell: unknown): unknown {
  const isKept = !column || (!column.parse && isPlain(cell)) || isCode(cell)
  return isKept ? cell : valueOfCell(columns, column, cell)
}

/** A cell as `validate` gets it, where a date keeps the form of the column's cells unless that is text. */
export function validatedValue(columns: GridColumns, column: GridColumn, cell: unknown): unknown {
  const isKept = isTemporal(column.dataType) && !column.parse && typeof cell !== 'string'
  return isKept ? (cell ?? null) : reportedValue(columns, column, cell)
}
