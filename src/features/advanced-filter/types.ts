import type { ColumnDefinition } from '../../grid-core/columns/column-types'
import type { FilterGroup } from '../../query/types'

export interface WnAdvancedFilterProps<Row> {
  /** The applied filter, bound with `v-model`. It is `advancedTree` in `useFilterTreeStore(storeId)`. */
  modelValue?: FilterGroup | null
  /**
   * Ties the editor to the grid with this `storeId`, whose columns, rows and locale it then uses. It is read
   * once.
   */
  storeId?: string
  /** The columns that can be filtered, when the editor has no grid. */
  columns?: readonly ColumnDefinition<NoInfer<Row>>[]
  /** The rows from which the editor counts matches and infers column types, when it has no grid. */
  data?: readonly Row[]
  /** Applies the finished rules after each change, and leaves out the Apply and Cancel buttons. */
  autoApply?: boolean
  /** The locale in which values are typed and shown, when the editor has no grid. By default it is the app's. */
  locale?: string
  /** The time zone of dates and times, when the editor has no grid. By default it is the app's. */
  timeZone?: string
}

export interface WnAdvancedFilterEmits {
  /** The applied filter has changed. */
  'update:modelValue': [tree: FilterGroup]
  /** The user has applied the filter, whether or not it changed. */
  apply: [tree: FilterGroup]
  /** The user has discarded the edits. */
  cancel: []
}
