import { rulesOf } from '../../query/tree'
import type { Query, QueryColumn } from '../../query/types'

/** Adds the likely cause to an error that names a computed column of the query. */
export function explainRefusal(
  error: Error,
  { filter, sorting = [] }: Query,
  columns: readonly QueryColumn[],
): Error {
  const isComputed = (field: string): boolean =>
    columns.some((column) => column.field === field && column.value)
  const rule = [...sorting, ...(filter ? rulesOf(filter) : [])].find(
    ({ field }) => isComputed(field) && error.message.includes(field),
  )
  if (!rule) return error
  return new Error(
    `"${rule.field}" is computed in the browser. To sort or filter by it, the server needs a column of that name. ${error.message}`,
    { cause: error },
  )
}
