import type { ColumnValues } from '../../composables/row-source'
import type { FilterGroup } from '../../query/types'
import type { GridCore } from '../context'

/** A column's values among the rows that a filter leaves. A server knows the second column on `n` as `n`, not `n#2`. */
export function columnValues(
  { columns, rows }: GridCore,
  field: string,
  filter: FilterGroup | undefined,
  signal: AbortSignal,
): Promise<ColumnValues> {
  const stored = rows.value.partial ? columns.find(field)?.path : undefined
  return rows.value.distinct(stored ?? field, filter, signal)
}
