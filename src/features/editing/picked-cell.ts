import type { GridColumn } from '../../grid-core/columns/column-types'
import type { GridColumns } from '../../grid-core/columns/use-columns'
import { itemsOf } from '../../query/items'
import type { ColumnOption, RuleValue } from '../../query/types'
import { isBlank, isPlain, valueOfCell } from './cell-values'
import { typedCell, type Entered } from './entered-cell'

/** Whether a column is edited in a list or a chips area, and not as text. */
export const isPicked = (column: GridColumn): boolean =>
  !!(column.options || column.multiple) && !column.slot('editor')

function pickedItem(columns: GridColumns, column: GridColumn, item: unknown): unknown {
  const value = valueOfCell(columns, column, item)
  const optionFor = (one: unknown) => column.options?.find((option) => String(option.value) === String(one))
  return value === null ? null : ((optionFor(value) ?? optionFor(item))?.value ?? value)
}

/** What a picker opens on: the option's value or, for a `multiple` column, an array of values. */
export function pickedValue(columns: GridColumns, column: GridColumn, cell: unknown): unknown {
  return column.multiple
    ? itemsOf(cell).map((item) => pickedItem(columns, column, item))
    : pickedItem(columns, column, cell)
}

function writeItem(columns: GridColumns, column: GridColumn, picked: unknown, old: unknown): Entered {
  if (isBlank(picked)) return { cell: null }
  // An option's value is what `parse` gives, so it must not go through that again.
  const value = valueOfCell(columns, { ...column, parse: undefined }, picked) as RuleValue
  return typedCell(columns, column, { value, text: String(picked) }, old)
}

/** The cell for what has been picked over `old`, in the form that it had. Items that stay are the very same. */
export function pickedCell(columns: GridColumns, column: GridColumn, picked: unknown, old: unknown): Entered {
  if (!column.multiple) return writeItem(columns, column, picked, old)
  const ofItems: GridColumn = { ...column, multiple: false, read: (row) => itemsOf(column.read(row))[0] }
  const left = itemsOf(old)
  const [example] = left
  const items = itemsOf(picked).map((value) => {
    const index = left.findIndex((item) => pickedItem(columns, column, item) === value)
    return index < 0 ? writeItem(columns, ofItems, value, example) : { cell: left.splice(index, 1)[0] }
  })
  return items.every((item) => !!item) ? { cell: items.map(({ cell }) => cell) } : undefined
}

/** The text of one value of a `multiple` column, as the row would show it. */
export function itemText(columns: GridColumns, column: GridColumn, value: unknown, row: object): string {
  try {
    const entered = pickedCell(columns, column, [value], column.read(row))
    return entered ? column.toText(entered.cell, row) : String(value)
  } catch {
    // What `serialize` throws is shown when the editor is closed.
    return String(value)
  }
}

/** Opening an editor must not take longer as the data grows. */
const rowsForSuggestions = 2000

/** The values that the first rows hold in a `multiple` column, to suggest. */
export function usedItems(columns: GridColumns, column: GridColumn): ColumnOption[] {
  const found = new Map<unknown, ColumnOption>()
  for (const row of columns.sampleRows().slice(0, rowsForSuggestions)) {
    for (const item of row ? itemsOf(column.read(row)) : []) {
      const value = pickedItem(columns, column, item) as RuleValue | null
      if (value === null || found.has(value) || (isPlain(item) && !column.parse)) continue
      found.set(value, { value, label: column.toText(item, row) })
    }
  }
  const { compare } = new Intl.Collator(columns.options.value.locale, { numeric: true })
  return [...found.values()].sort((a, b) => compare(a.label, b.label))
}
