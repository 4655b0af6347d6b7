import type { FilterRule } from 'vue-winnow'
import { httpSource, type DataSource } from 'vue-winnow/sources'

/** The rows of a table that have a value in a field. The grid's own filter applies on top of that. */
export function rowsWhere<Row extends object>(url: string, field: string, value: string): DataSource<Row> {
  const source = httpSource<Row>(url)
  const rule: FilterRule = { field, condition: 'equals', value }
  return {
    load(query, ...rest) {
      const operands = query.filter ? [rule, query.filter] : [rule]
      return source.load({ ...query, filter: { operator: 'and', operands } }, ...rest)
    },
  }
}
