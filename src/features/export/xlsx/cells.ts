import { isCode } from '../../../query/infer'
import { day, timeZoneOf } from '../../../query/time-zone'
import type { QueryColumn, QueryOptions } from '../../../query/types'
import { isNumeric, isTemporal, valueReader, type Comparable } from '../../../query/values'
import { dateCode, literal, numberCodes } from './format-codes'
import type { SheetCell } from './sheet'
import type { CellStyle, StyleSheet } from './styles'

/** `text` is asked for only when the cell cannot be a typed one. */
export type CellMaker = (raw: unknown, text: () => string) => SheetCell | undefined

export interface CellOptions {
  style?: CellStyle
  /** Shown before the value. A typed cell has it in its format, and so stays a number. */
  label?: string
  /** The column's type is a guess, so a code such as `01067` stays as it is. */
  keepsCodes?: boolean
}

/** The day that a sheet counts as 0. */
const epoch = Date.UTC(1899, 11, 30)
/** Excel has no dates before 1900, and takes that year for a leap year. Other programs do not. */
const firstAgreedDay = Date.UTC(1900, 2)
const mostDigits = 15

/** A spreadsheet would turn the further digits of an id into zeros. Those of a fraction are only the dust of binary. */
function hasTooManyDigits(value: number | bigint): boolean {
  if (Math.abs(Number(value)) < 10 ** mostDigits) return false
  return (
    !Number.isFinite(Number(value)) ||
    String(value)
      .replace(/e.*|\D/g, '')
      .replace(/0+$/, '').length > mostDigits
  )
}

export function cellMaker(
  column: QueryColumn,
  options: QueryOptions,
  styles: StyleSheet,
  { style, label, keepsCodes }: CellOptions = {},
): CellMaker {
  const { dataType, format } = column
  const idOf = (code?: string): number => styles.idOf({ ...style, format: code })
  const prefix = label ? literal(`${label} `) : ''
  const textStyle = idOf('@')
  const textCell = (text: string): SheetCell | undefined =>
    text ? { value: label ? `${label} ${text}` : text, style: textStyle } : undefined

  function numberCells(): (value: Comparable) => SheetCell | undefined {
    const { code, whole, showsWhole } = numberCodes(column, options.locale, prefix)
    const [codeStyle, wholeStyle] = [code, whole].map(idOf)
    return (read) => {
      const value = Number(read)
      if (hasTooManyDigits(read as number | bigint)) return textCell(String(read))
      return { value, style: showsWhole(value) ? wholeStyle : codeStyle }
    }
  }

  function dateCells(): (value: Comparable) => SheetCell | undefined {
    const dateStyle = idOf(prefix + dateCode(column, options))
    if (dataType === 'time') return (read) => ({ value: Number(read) / day, style: dateStyle })
    const { toWall } = timeZoneOf(dataType === 'date' ? 'UTC' : (format?.timeZone ?? options.timeZone))
    return (read) => {
      const wall = toWall(Number(read))
      if (wall >= firstAgreedDay) return { value: (wall - epoch) / day, style: dateStyle }
      const iso = new Date(wall).toISOString()
      return textCell(iso.slice(0, dataType === 'date' ? 10 : 19).replace('T', ' '))
    }
  }

  function booleanCells(): (value: Comparable) => SheetCell {
    const plainStyle = idOf()
    return (read) => ({ value: !!read, style: plainStyle })
  }

  function typedCells(): ((value: Comparable) => SheetCell | undefined) | undefined {
    if (column.options || column.multiple) return undefined
    if (isNumeric(dataType)) return numberCells()
    if (isTemporal(dataType)) return dateCells()
    if (dataType === 'boolean' && !column.formatter && !label) return booleanCells()
  }

  const typed = typedCells()
  if (!typed) return (_, text) => textCell(text())
  const read = valueReader(column, options)
  return (raw, text) => {
    const value = keepsCodes && isCode(raw) ? null : read(raw)
    return value === null ? textCell(text()) : typed(value)
  }
}
