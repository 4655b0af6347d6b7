import type { GridCore } from '../../../grid-core/context'
import { createFormatter } from '../../../query/format'
import type { QueryColumn } from '../../../query/types'
import { isOwnValue } from '../parse-pivot'
import type { PivotValue } from '../types'

export type FigureFormat = Pick<QueryColumn<object>, 'dataType' | 'format' | 'formatter' | 'options'>

/** How the figures of a value are written: as their column's cells are, unless they are counts or shares. */
export function figureFormat({ columns }: GridCore, value: PivotValue | undefined): FigureFormat {
  if (value?.share)
    return { dataType: 'percent', format: { minimumFractionDigits: 1, maximumFractionDigits: 1 } }
  const column =
    value && value.summary !== 'count' && value.summary !== 'distinct' && columns.find(value.field)
  if (!value || !column) return { dataType: 'number' }
  const { field, dataType, formatter } = column
  const isPlainAverage = value.summary === 'average' && dataType === 'number'
  const own = {
    dataType,
    format:
      column.format ?? (isPlainAverage ? { minimumFractionDigits: 2, maximumFractionDigits: 2 } : undefined),
    options: isOwnValue(value) ? column.options : undefined,
  }
  if (!formatter) return own
  // The app's formatter expects a row of the data or none, and never a row of the pivot.
  const toText = createFormatter({ field, formatter, ...own }, columns.options.value)
  return { ...own, formatter: (figure) => (figure == null ? '' : toText(figure)) }
}
