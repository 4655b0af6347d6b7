import type { Suggest } from '../../components/filter-inputs/rule-input-props'
import type { ResolvedColumn } from '../../grid-core/columns/column-types'
import type { GridCore } from '../../grid-core/context'
import { columnValues } from '../../grid-core/filtering/column-values'
import { dormantRules } from '../../grid-core/filtering/dormant-rules'
import type { FilterGroup, FilterRule, QueryOptions } from '../../query/types'
import { useFilterTreeStore } from '../../stores/filter-tree'

export type EditorColumn = ResolvedColumn<object>

/** What the editor filters: a grid, or columns on their own. All of it is reactive. */
export interface FilterSubject {
  readonly columns: readonly EditorColumn[]
  readonly options: QueryOptions<object>
  /** As it is stored, mistakes included, so that they can be mended. */
  readonly tree: FilterGroup
  /** All the rows, when they are in the browser. */
  readonly rows: readonly object[] | undefined
  /** Another value whenever `rows` may have changed in place. */
  readonly rowsVersion?: unknown
  suggest: Suggest
  /** Whether a rule waits for its column to come back, which is no mistake. */
  isDormant?(rule: FilterRule): boolean
  /** The whole filter as it would be with that tree. */
  filterWith(tree: FilterGroup): FilterGroup | undefined
  /** Throws for a mistake, and returns false when the app cancels. */
  apply(tree: FilterGroup): boolean
}

export function gridSubject(grid: GridCore): FilterSubject {
  const { host, columns, filtering, stores, rows } = grid
  const store = stores.open(useFilterTreeStore)
  return {
    get columns() {
      return columns.all.value
    },
    get options() {
      return columns.options.value
    },
    get tree() {
      return store.advancedTree
    },
    get rows() {
      return host.props.remote || rows.value.partial ? undefined : (host.sample?.() ?? host.props.data)
    },
    get rowsVersion() {
      return rows.value.version
    },
    suggest: (field, signal) => columnValues(grid, field, undefined, signal),
    isDormant: (rule) => dormantRules(columns).has(rule),
    filterWith: (advancedFilterTree) => filtering.filterWith({ advancedFilterTree }),
    apply: (advancedFilterTree) => filtering.apply({ advancedFilterTree }),
  }
}
