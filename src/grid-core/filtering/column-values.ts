import type { ColumnValues } from '../../composables/row-source'
import { loadDistinct } from '../../query/load-distinct'
import type { FilterGroup } from '../../query/types'
import type { GridCore } from '../context'

/** A column's values among the rows that a filter leaves. A server knows the second column on `n` as `n`, not `n#2`. */
export async function columnValues(
  { columns, rows }: GridCore,
  field: string,
  filter: FilterGroup | undefined,
  signal: AbortSignal,
): Promise<ColumnValues> {
  const { currentEngine, distinct } = rows.value
  if (currentEngine) return loadDistinct(await currentEngine(), field, filter, signal)
  if (!distinct) throw new Error('Rows that are fetched by hand need a `uniqueColumnValuesStrategy`.')
  return distinct(columns.find(field)?.path ?? field, filter, signal)
}
