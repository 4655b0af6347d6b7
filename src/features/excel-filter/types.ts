import type { VNodeChild } from 'vue'
import type { ResolvedColumn } from '../../grid-core/columns/column-types'
import type { FilterGroup } from '../../query/types'

export interface ExcelFilterProps<Row> {
  allowFiltering?: boolean
  /** A filter row under the header, which is the default, or a menu in each header. */
  filterMode?: 'quickFilter' | 'excelStyleFilter'
  /** Gives the Excel-style list its values. `filter` is the whole filter without that column's part. */
  uniqueColumnValuesStrategy?: (
    column: ResolvedColumn<NoInfer<Row>>,
    filter: FilterGroup | undefined,
    signal: AbortSignal,
  ) => Promise<readonly unknown[]>
}

export type ExcelFilterSlots<Row> = {
  /** The Excel-style list waits for its values. */
  'values-loading'?(props: { column: ResolvedColumn<Row> }): VNodeChild
}
