import type { ColumnValues } from '../../composables/row-source'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { injectPart, type GridCore } from '../../grid-core/context'
import { columnValues } from '../../grid-core/filtering/column-values'
import { textComparer } from '../../query/text'
import type { FilterGroup } from '../../query/types'
import { runAsync } from '../../query/run-async'
import { fromCells } from './checklist'
import { countedValues, withCounts } from './counts'
import { excelPropsKey } from './props-key'

/** A server knows no labels, and orders a lookup by value. */
function byLabel(list: ColumnValues, { toText }: GridColumn, locale: string): ColumnValues {
  const { values, counts } = list
  const compare = textComparer(locale)
  const labels = values.map((value) => (value === null ? '' : toText(value)))
  const order = [...labels.keys()].sort((a, b) => compare(labels[a], labels[b]))
  return { ...list, values: order.map((at) => values[at]), counts: counts && order.map((at) => counts[at]) }
}

/** Fetches a column's values among the rows that a filter leaves, in the order in which they are listed. */
export function useValueSource(
  grid: GridCore,
  column: () => GridColumn,
): (filter: FilterGroup | undefined, signal: AbortSignal) => Promise<ColumnValues> {
  const { host, columns, locale } = grid
  const props = injectPart(excelPropsKey)

  async function fetch(filter: FilterGroup | undefined, signal: AbortSignal): Promise<ColumnValues> {
    const { field, options } = column()
    const { remote } = host.props
    const listed = (cells: unknown[]) => runAsync(fromCells(cells, column(), columns.options.value), signal)
    if (props.uniqueColumnValuesStrategy) {
      const cells = await props.uniqueColumnValuesStrategy(column(), filter, signal)
      if (!Array.isArray(cells)) throw new TypeError('`uniqueColumnValuesStrategy` must resolve to an array.')
      return listed(cells)
    }
    const counted = countedValues(grid, column(), filter, signal)
    // A lookup can do without a source that lists values.
    if (options && grid.rows.value.partial && !remote?.source.distinct)
      return (await counted) ?? listed([null, ...options.map(({ value }) => value)])
    const countedAlone = remote && !remote.source.distinct && (await counted)
    // The values are those of `distinct`, which an app may have narrowed.
    return countedAlone || withCounts(await columnValues(grid, field, filter, signal), await counted)
  }

  return async (filter, signal) => {
    const list = await fetch(filter, signal)
    return column().options ? byLabel(list, column(), locale.value) : list
  }
}
