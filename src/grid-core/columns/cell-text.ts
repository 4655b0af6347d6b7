import { createFormatter } from '../../query/format'
import { isCode } from '../../query/infer'
import type { QueryColumn, QueryOptions } from '../../query/types'
import { valueReader } from '../../query/values'
import type { GridColumn } from './column-types'

/** The text of a column's cells, with booleans in the grid's language. */
export function cellText(
  column: QueryColumn<object>,
  options: QueryOptions<object>,
  booleanText: (value: boolean) => string,
): GridColumn['toText'] {
  const format = createFormatter(column, options)
  if (column.formatter)
    return (raw, row) => {
      try {
        return format(raw, row)
      } catch (error) {
        // One odd value must not cost the whole row.
        options.onWarning?.(`The formatter of "${column.field}" failed: ${error}`)
        return String(raw)
      }
    }
  if (column.dataType !== 'boolean' || column.options || column.multiple) return format
  const read = valueReader(column, options)
  return (raw) => {
    const value = read(raw)
    return typeof value === 'boolean' ? booleanText(value) : format(raw)
  }
}

/** A column that is only guessed to hold numbers shows a code such as `01067` as it is. */
export function keepingCodes(
  { dataType, formatter, parse, options }: QueryColumn<object>,
  toText: GridColumn['toText'],
): GridColumn['toText'] {
  if (dataType !== 'number' || formatter || parse || options) return toText
  return (raw, row) => (isCode(raw) ? raw : toText(raw, row))
}
