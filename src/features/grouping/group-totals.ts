import type { GridColumn } from '../../grid-core/columns/column-types'
import { measureOf, sameMeasure, useSummaryLines, type Summary } from '../../grid-core/columns/summary-lines'
import type { PrintedGroup } from '../../grid-core/feature'
import { trySetting } from '../../grid-core/try-setting'
import type { Group } from '../../query/aggregate/layout-types'
import { queriedCellReader } from '../../query/cells'
import { itemsOf } from '../../query/items'
import { spell, valueReader } from '../../query/values'
import type { Grouping } from './context'
import { nameOfGroup } from './group-name'

export type CountedGroup = Pick<Group, 'path' | 'count' | 'values'>

export type DescribeGroup = (group: CountedGroup) => PrintedGroup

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

/** A group as it stands on paper and in a file. */
export function useDescribeGroup(grouping: Grouping): DescribeGroup {
  const { grid } = grouping
  const linesOf = useSummaryLines(grid)
  return (group) => {
    const { column, text } = nameOfGroup(grouping, group.path)
    return {
      depth: group.path.length - 1,
      text: `${column?.header ?? ''}: ${text} (${grid.t('gridRowCount', { count: group.count })})`,
      totalsOf: (one) => linesOf(one, (summary) => totalOf(grouping, group, one, summary)),
    }
  }
}
