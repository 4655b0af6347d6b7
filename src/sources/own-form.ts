import { dateReadings, numberReadings } from '../query/spelling'
import type { QueryColumn, QueryOptions, RuleValue } from '../query/types'
import { cellReader, isNumeric, isTemporal, typeReader } from '../query/values'

function isParsed(raw: unknown, { dataType, parse }: QueryColumn, { timeZone }: QueryOptions): boolean {
  try {
    return typeReader(dataType, timeZone)(parse?.(raw)) !== null
  } catch {
    return false
  }
}

/** Whether a cell is in a form that only its column's `parse` or spelling explains, such as `1.000` or `03/04/2024`. */
export function isOwnForm(raw: unknown, column: QueryColumn, options: QueryOptions): raw is RuleValue {
  const isText = typeof raw === 'string' && raw !== '' && !raw.includes('\0')
  if (column.parse) return (isText || Number.isFinite(raw)) && isParsed(raw, column, options)
  if (!isText) return false
  const { dataType } = column
  const isPlain = typeReader(dataType, options.timeZone)(raw) !== null
  if (isNumeric(dataType)) {
    const [point, comma] = numberReadings(raw)
    return isPlain ? !!comma && point !== comma : !!(point ?? comma)
  }
  if (isPlain) return false
  if (isTemporal(dataType)) return dateReadings(raw).some(Boolean)
  return cellReader({ ...column, spelling: () => ({ conventions: [] }) }, options)(raw) !== null
}
