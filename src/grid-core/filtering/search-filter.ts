import { textFolder } from '../../query/text'
import { asGroup } from '../../query/tree'
import type { ColumnOption, FilterGroup, FilterRule } from '../../query/types'
import { spell, typeReader } from '../../query/values'
import type { GridColumn } from '../columns/column-types'
import type { GridColumns } from '../columns/use-columns'
import { testOf } from './global-filter'
import { makeRule } from './make-rule'

type Operand = FilterGroup | FilterRule

function searchColumn(column: GridColumn, text: string, columns: GridColumns, isServed: boolean): Operand[] {
  const { dataType, multiple, options, filteringIgnoreCase, filteringIgnoreAccents } = column
  const queryOptions = columns.options.value
  // A server can be asked only for whole items.
  const condition = multiple ? (dataType === 'string' && !isServed ? 'hasText' : 'hasAny') : undefined
  const byValue = testOf(column, queryOptions, text, condition)
  if (!options) return byValue

  const fold = textFolder({
    match: 'contains',
    ignoreCase: filteringIgnoreCase !== false,
    ignoreAccents: filteringIgnoreAccents,
    locale: queryOptions.locale,
  })
  const [part, read] = [fold(text), typeReader(dataType, queryOptions.timeZone)]
  function among(name: string, key: keyof ColumnOption): FilterRule[] {
    const values = (options ?? []).flatMap((option) => {
      const value = fold(String(option[key])).includes(part) ? read(option.value) : null
      return value === null ? [] : spell(value, dataType)
    })
    return values.length ? [makeRule({ ...column, filteringIgnoreAccents: false }, name, values, false)] : []
  }
  const byLabel = among(multiple ? 'hasAny' : 'in', 'label')
  if (isServed || !byValue.length) return byLabel
  // A value that has no label shows as it is, and is found as it is.
  return [...byLabel, { operator: 'and', operands: [...byValue, ...among('notIn', 'value')] }]
}

/** What the toolbar's search box asks for. */
export function searchFilter(columns: GridColumns, text: string, isServed: boolean): FilterGroup | undefined {
  if (!text.trim()) return undefined
  const known = columns.all.value.filter(({ path, hasValue }) => (isServed ? path : hasValue))
  const operands = known.flatMap((column) =>
    column.filterable ? searchColumn(column, text.trim(), columns, isServed) : [],
  )
  // An empty group would keep every row, and text that no column can hold matches none.
  return operands.length ? { operator: 'or', operands } : known[0] && asGroup(makeRule(known[0], 'in', []))
}
