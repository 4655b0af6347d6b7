import { computed, toRaw } from 'vue'
import { stableComputed } from '../../composables/stable-computed'
import { useLocale, useTimeZone } from '../../composables/use-locale'
import { checkFilter } from '../../grid-core/check-query'
import { inferDataType } from '../../query/infer'
import { runAsync } from '../../query/run-async'
import type { FilterTreeStore } from '../../stores/filter-tree'
import type { EditorColumn, FilterSubject } from './subject'
import type { WnAdvancedFilterProps } from './types'

/** The subject of an editor that has no grid: its own props, and the store. */
export function useOwnSubject(props: WnAdvancedFilterProps<object>, store: FilterTreeStore): FilterSubject {
  const locale = useLocale(() => props.locale)
  const timeZone = useTimeZone(() => props.timeZone)
  const columns = stableComputed(() =>
    (props.columns ?? []).map((column): EditorColumn => {
      const rows = props.data?.length ? toRaw(props.data) : []
      const dataType = column.dataType ?? inferDataType(rows, column) ?? 'string'
      return { ...column, header: column.header ?? column.field, dataType, editable: false }
    }),
  )
  const options = computed(() => ({ columns: columns.value, locale: locale.value, timeZone: timeZone.value }))
  return {
    get columns() {
      return columns.value
    },
    get options() {
      return options.value
    },
    get tree() {
      return store.advancedTree
    },
    get rows() {
      return props.data
    },
    async suggest(field, signal) {
      const column = columns.value.find((one) => one.field === field) ?? { field }
      const { distinctValues } = await import('../../query/distinct')
      return runAsync(distinctValues(toRaw(props.data) ?? [], null, column, options.value), signal)
    },
    filterWith: (tree) => tree,
    apply(filter) {
      checkFilter(filter, options.value)
      store.setAdvancedTree(filter)
      return true
    },
  }
}
