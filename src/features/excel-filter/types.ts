import type { VNodeChild } from 'vue'
import type { ResolvedColumn } from '../../grid-core/columns/column-types'
import type { FilterGroup } from '../../query/types'

/** @category Filtering */
export interface ExcelFilterProps<Row> {
  allowFiltering?: boolean
  /** A filter row under the header, which is the default, or a menu in each header. */
  filterMode?: 'quickFilter' | 'excelStyleFilter'
  /**
   * Loads the values that the Excel-style menu lists for a column. `filter` is the whole filter without that
   * column's part.
   */
  uniqueColumnValuesStrategy?: (
    column: ResolvedColumn<NoInfer<Row>>,
    filter: FilterGroup | undefined,
    signal: AbortSignal,
  ) => Promise<readonly unknown[]>
}

export type ExcelFilterSlots<Row> = {
  /** Shows while the Excel-style menu loads its values. */
  'values-loading'?(props: { column: ResolvedColumn<Row> }): VNodeChild
}
