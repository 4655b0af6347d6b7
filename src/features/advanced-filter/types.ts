import type { ColumnDefinition } from '../../grid-core/columns/column-types'
import type { FilterGroup } from '../../query/types'

export interface WnAdvancedFilterProps<Row> {
  /** The applied filter. */
  modelValue?: FilterGroup | null
  /** Ties the editor to the grid with that `storeId`, whose columns, rows and locale it then uses. Read once. */
  storeId?: string
  /** The columns to filter, when there is no grid. */
  columns?: readonly ColumnDefinition<NoInfer<Row>>[]
  /** With no grid: the rows that the preview counts, and that missing types are told from. */
  data?: readonly Row[]
  /** Applies the finished rules after each change, and has no Apply or Cancel. */
  autoApply?: boolean
  locale?: string
  timeZone?: string
}

export interface WnAdvancedFilterEmits {
  'update:modelValue': [tree: FilterGroup]
  /** The user applied the filter, changed or not. */
  apply: [tree: FilterGroup]
  /** The user dropped the changes. */
  cancel: []
}
