import type { ColumnValues } from '../../composables/row-source'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { GridCore } from '../../grid-core/context'
import type { FilterGroup } from '../../query/types'
import { toRuleValue } from '../../query/values'

/** A remote column's values with their counts. Undefined if the source gives none, since the list does without. */
export async function countedValues(
  { host, rows, columns }: GridCore,
  column: GridColumn,
  filter: FilterGroup | undefined,
  signal: AbortSignal,
): Promise<ColumnValues | undefined> {
  const { aggregate } = rows.value
  const { field, path = field, multiple } = column
  // Rows cannot be grouped by a column that holds several values.
  if (!aggregate || multiple) return undefined
  const take = host.props.remote?.options.distinctLimit
  try {
    const { groups, total } = await aggregate(
      { filter, groupBy: [{ field: path }], measures: [], take },
      signal,
    )
    return {
      values: groups.map(({ key }) => toRuleValue(key[0], column, columns.options.value)),
      counts: groups.map(({ count }) => count),
      truncated: total > groups.length,
    }
  } catch {
    return undefined
  }
}

/** A list has a count for each of its values, or for none. */
export function withCounts(list: ColumnValues, counted: ColumnValues | undefined): ColumnValues {
  if (!counted?.counts) return list
  const byValue = new Map<unknown, number>()
  for (const [index, value] of counted.values.entries())
    byValue.set(value, (byValue.get(value) ?? 0) + counted.counts[index])
  const counts = list.values.flatMap((value) => byValue.get(value) ?? [])
  return counts.length === list.values.length ? { ...list, counts } : list
}
