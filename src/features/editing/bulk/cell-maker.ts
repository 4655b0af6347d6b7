import type { CellInput } from '../../../grid-core/cell-writer'
import type { GridColumn } from '../../../grid-core/columns/column-types'
import type { GridColumns } from '../../../grid-core/columns/use-columns'
import { itemsOf } from '../../../query/items'
import type { RuleValue } from '../../../query/types'
import { isNumeric } from '../../../query/values'
import { isBlank, sameCell } from '../cell-values'
import { reportedValue, typedCell, type Entered } from '../entered-cell'
import { pickedCell } from '../picked-cell'

/** Gives `old` itself where the input means the same. Throws what `serialize` does. */
export type CellMaker = (input: Exclude<CellInput, { refusal: string }>, old: unknown) => Entered

const isoDay = /^\d{4}-\d\d-\d\d$/

/** Makes the cells of one column as its editor does, without the editor's search for an example each time. */
export function cellMaker(all: GridColumns, column: GridColumn): CellMaker {
  const { dataType, parse, serialize, options, multiple } = column
  const hasValue = (cell: unknown): boolean => (multiple ? itemsOf(cell).length > 0 : !isBlank(cell))
  const sample = all.sampleRows().find((row) => hasValue(column.read(row)))
  const columns: GridColumns = { ...all, sampleRows: () => (sample ? [sample] : []) }
  const example = sample && column.read(sample)
  const isPicked = options || multiple

  /** Most cells hold a value just as a tree spells it. */
  function isAsSpelled(value: unknown, form: unknown): boolean {
    if (parse || serialize || isPicked || typeof value !== typeof form) return false
    if (typeof form !== 'string') return isNumeric(dataType) || dataType === 'boolean'
    return dataType === 'string' ? !form.includes('\r') : dataType === 'date' && isoDay.test(form)
  }

  return (input, old) => {
    if ('cell' in input) return { cell: input.cell instanceof Date ? new Date(input.cell) : input.cell }
    const { value, text } = input
    if (value === null && !hasValue(old)) return { cell: old }
    if (isAsSpelled(value, isBlank(old) ? example : old)) return { cell: value }
    const entered = isPicked
      ? pickedCell(columns, column, value, old)
      : typedCell(columns, column, { value: value as RuleValue | null, text }, old)
    const isSame =
      entered && sameCell(reportedValue(columns, column, old), reportedValue(columns, column, entered.cell))
    return isSame ? { cell: old } : entered
  }
}
