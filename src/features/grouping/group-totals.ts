import type { GridColumn } from '../../grid-core/columns/column-types'
import { measureOf, sameMeasure, type Summary } from '../../grid-core/columns/summary-lines'
import type { Group } from '../../query/aggregate/layout-types'
import { queriedCellReader } from '../../query/cells'
import { itemsOf } from '../../query/items'
import { spell, valueReader } from '../../query/values'
import { trySetting } from '../../grid-core/try-setting'
import type { Grouping } from './context'

/** A built-in summary comes with its group. An app's own needs the rows, and so only local groups have it. */
export function totalOf(
  { grid, source }: Grouping,
  group: Pick<Group, 'path' | 'values'>,
  column: GridColumn,
  summary: Summary<object>,
): unknown {
  const all = source()?.all
  if (typeof summary === 'string')
    return all && group.values[all.measures.findIndex((one) => sameMeasure(one, measureOf(column, summary)))]
  const rows = all?.heldRowsOf?.(group.path)
  if (!rows) return undefined
  const options = grid.columns.options.value
  const [cellOf, read] = [queriedCellReader(column, options), valueReader(column, options)]
  const values: unknown[] = []
  for (const row of rows) {
    for (const item of column.multiple ? itemsOf(cellOf(row)) : [cellOf(row)]) {
      const value = read(item)
      if (value !== null) values.push(spell(value, column.dataType))
    }
  }
  return trySetting(grid, `The summary "${summary.name}"`, () => summary.compute(values, rows))
}
