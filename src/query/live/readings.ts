import type { SettledColumn } from '../spelling'
import { fieldsOf } from '../tree'
import type { FilterGroup, QueryOptions } from '../types'

/**
 * How the cells are read in the columns of a filter and in some others, as text. New rows may change that for the old
 * ones, as `2,5` does for `1.000`, and then no earlier result can be mended.
 */
export function readingsOf(
  { columns }: QueryOptions,
  filter: FilterGroup | undefined,
  others: readonly { field: string }[],
): string {
  const fields = new Set(fieldsOf(filter, others))
  return JSON.stringify(
    columns
      .filter(({ field }) => fields.has(field))
      .map(({ dataType, spelling }: SettledColumn) => {
        if (!spelling) return dataType
        const { conventions, ambiguous, utcDays } = spelling()
        return [dataType, conventions, !conventions.length && ambiguous, utcDays]
      }),
  )
}
