import { shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { ColumnValues } from '../../composables/row-source'
import { stableComputed } from '../../composables/stable-computed'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { injectPart, type GridCore } from '../../grid-core/context'
import { withColumnFilter } from '../../query/column-filter'
import { noopFilterStrategy } from '../../query/strategies'
import { emptyTree, joinFilters, pruneFilter, rulesOf } from '../../query/tree'
import type { FilterGroup } from '../../query/types'
import { runAsync } from '../../query/run-async'
import { allTicked, ticksByRows, ticksByValue, type Checklist } from './checklist'
import { excelPropsKey } from './props-key'
import { tagByTag } from './tag-choice'
import { useTask, type Task } from './use-task'
import { useValueSource } from './use-value-source'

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

export function useColumnValues(grid: GridCore, column: () => GridColumn): ColumnValuesState {
  const { columns, filtering, rows } = grid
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

  const fetchValues = useValueSource(grid, column)
  const fetch: ColumnValuesState['fetch'] = (signal, narrower) =>
    fetchValues(joinFilters(others.value, narrower), signal)

  /** A strategy or a custom condition may read the rest of the row, and `null` tells one blank from another. */
  function needsRows(filter: FilterGroup): boolean {
    // The rows that a tag keeps hold other tags too, which must not look ticked.
    if (column().multiple && rulesOf(filter).some(({ value }) => Array.isArray(value))) return false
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
      : ticksByValue(
          all.values,
          column().multiple ? tagByTag(filter) : filter,
          column(),
          columns.options.value,
        )
    return { ...all, ticks: await runAsync(work, signal) }
  }

  function load(): void {
    list.value = undefined
    void task.run(fetchTicked, (loaded) => (list.value = loaded))
  }
  watch([own, others, () => column().dataType, () => column().options], load, { immediate: true })

  return { list, own, others, task, load, fetch }
}
