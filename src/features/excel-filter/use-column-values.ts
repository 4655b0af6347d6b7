import { shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { ColumnValues } from '../../composables/row-source'
import { stableComputed } from '../../composables/stable-computed'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { injectPart, type GridCore } from '../../grid-core/context'
import { withColumnFilter } from '../../query/column-filter'
import { noopFilterStrategy } from '../../query/strategies'
import { emptyTree, joinFilters, pruneFilter, rulesOf } from '../../query/tree'
import type { FilterGroup } from '../../query/types'
import { runAsync } from '../../query/work'
import { allTicked, fromCells, ticksByRows, ticksByValue, type Checklist } from './checklist'
import { excelPropsKey } from './props-key'
import { useTask, type Task } from './use-task'

export interface ColumnValuesState {
  /** The values, ticked as the column's filter has them. Undefined until they are there. */
  list: Readonly<Ref<Checklist | undefined>>
  /** The column's filter, pruned. */
  own: ComputedRef<FilterGroup | undefined>
  /** What narrows the list. */
  others: ComputedRef<FilterGroup | undefined>
  task: Task
  load(): void
  /** The values among the rows that `others` and `narrower` leave. */
  fetch(signal: AbortSignal, narrower?: FilterGroup): Promise<ColumnValues>
}

export function useColumnValues(
  { columns, filtering, rows }: GridCore,
  column: () => GridColumn,
): ColumnValuesState {
  const props = injectPart(excelPropsKey)
  const list = shallowRef<Checklist>()
  const task = useTask()
  const own = stableComputed(() => pruneFilter(filtering.columnFilter(column().field), columns.options.value))
  const others = stableComputed(() => {
    const tree = filtering.tree.value
    // Columns that are joined by "or" take no rows from each other.
    const filterTree = tree.operator === 'or' ? emptyTree() : withColumnFilter(tree, column().field, null)
    return filtering.filterWith({ filterTree })
  })

  const fetch: ColumnValuesState['fetch'] = async (signal, narrower) => {
    const filter = joinFilters(others.value, narrower)
    if (!props.uniqueColumnValuesStrategy) return rows.value.distinct(column().field, filter, signal)
    const cells = await props.uniqueColumnValuesStrategy(column(), filter, signal)
    if (!Array.isArray(cells)) throw new TypeError('`uniqueColumnValuesStrategy` must resolve to an array.')
    return runAsync(fromCells(cells, column(), columns.options.value), signal)
  }

  /** A strategy or a custom condition may read the rest of the row, and `null` tells one blank from another. */
  function needsRows(filter: FilterGroup): boolean {
    const isLocal = props.data && !props.uniqueColumnValuesStrategy && !rows.value.partial
    const names = ['null', 'notNull', ...(column().filters?.add ?? []).map(({ name }) => name)]
    const isUnusual = rulesOf(filter).some(({ condition }) => names.includes(condition))
    const strategy = column().filterStrategy ?? props.filterStrategy
    return !!isLocal && (strategy ? strategy !== noopFilterStrategy : isUnusual)
  }

  async function fetchTicked(signal: AbortSignal): Promise<Checklist> {
    const filter = own.value
    const all = await fetch(signal)
    if (!filter) return allTicked(all)
    const work = needsRows(filter)
      ? ticksByRows(all, await fetch(signal, filter))
      : ticksByValue(all.values, filter, column(), columns.options.value)
    return { ...all, ticks: await runAsync(work, signal) }
  }

  function load(): void {
    list.value = undefined
    void task.run(fetchTicked, (loaded) => (list.value = loaded))
  }
  watch([own, others, () => column().dataType], load, { immediate: true })

  return { list, own, others, task, load, fetch }
}
