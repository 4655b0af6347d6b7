import { sharedFormat } from './format'
import { isPercent, partOf } from './input'
import { shift } from './numbers'
import { timeZoneOf } from './time-zone'
import type { QueryColumn, QueryOptions } from './types'
import { cellReader, isNumeric, readText, spell } from './values'

/** A value as text to edit, which `parseInput` reads back. Dates and times are as the native inputs take them. */
export function formatInput(value: unknown, column: QueryColumn, options: QueryOptions): string {
  const { dataType } = column
  const { locale, timeZone } = options
  const read = cellReader(column, options)(value)
  if (read === null) return readText(value) ?? ''
  if (typeof read === 'bigint') return isPercent(column) ? `${read}00` : String(read)
  if (dataType === 'dateTime')
    return new Date(timeZoneOf(timeZone).toWall(read as number)).toISOString().slice(0, 19)
  if (!isNumeric(dataType) || !Number.isFinite(read)) return String(spell(read, dataType))
  const decimal = partOf(sharedFormat(Intl.NumberFormat, locale, {}), 'decimal')
  return String(shift(read as number, isPercent(column) ? 2 : 0)).replace('.', decimal)
}
