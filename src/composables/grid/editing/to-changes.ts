import { toRuleValue } from '../../../query/values'
import { withValues } from '../../../sources/apply-changes'
import type { Change } from '../../../sources/types'
import type { FieldValues, PendingChange } from '../../../stores/edits'
import type { GridColumns } from '../columns/use-columns'

const hour = 3_600_000

/** A cell's value as the edits store holds it: JSON, as a filter tree spells it. What cannot be read stays as it is. */
export function toStored(columns: GridColumns, field: string, raw: unknown): unknown {
  const column = columns.find(field)
  if (raw == null || raw === '') return null
  try {
    return column ? toRuleValue(raw, column, columns.options.value) : raw
  } catch {
    return raw
  }
}

/** Gives dates back in the form that the column's cells have, so that an app's `Date` field stays one. */
export function toCellValues(columns: GridColumns, values: FieldValues): FieldValues {
  function toCell(field: string, value: unknown): unknown {
    const column = columns.find(field)
    if (typeof value !== 'string' || !column?.dataType.startsWith('date')) return value
    const example = columns
      .sampleRows()
      .slice(0, 100)
      .map(column.read)
      .find((raw) => raw != null)
    if (!(example instanceof Date) && typeof example !== 'number') return value
    let time = Date.parse(value)
    if (column.dataType === 'date') {
      // The day's first hour in the grid's time zone, which is within 14 hours of its start in UTC.
      const hours = Array.from({ length: 112 }, (_, step) => time + (step / 4 - 14) * hour)
      time = hours.find((instant) => toStored(columns, field, new Date(instant)) === value) ?? time
    }
    return example instanceof Date ? new Date(time) : time
  }
  return Object.fromEntries(Object.entries(values).map(([field, value]) => [field, toCell(field, value)]))
}

export function toChange(columns: GridColumns, { values, ...change }: PendingChange): Change<object> {
  const { type, key } = change
  if (type === 'delete') return { type, key }
  const cells = toCellValues(columns, values)
  return type === 'add' ? { ...change, type, row: withValues({}, cells) } : { type, key, values: cells }
}
