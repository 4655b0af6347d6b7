import type { VNodeChild } from 'vue'
import type { ResolvedColumn } from '../../grid-core/columns/column-types'
import type { FilterGroup, FilterRule } from '../../query/types'

export interface FilterRowProps {
  allowFiltering?: boolean
  /** A filter row under the header, which is the default, or a menu in each header. */
  filterMode?: 'quickFilter' | 'excelStyleFilter'
}

export interface FilterCellSlotProps<Row> {
  column: ResolvedColumn<Row>
  /** The column's conditions. */
  filter: FilterGroup
  /** Replaces them; null removes them. */
  setFilter(filter: FilterGroup | FilterRule | null): void
}

export interface FilterRowColumnSlots<Row> {
  /** Stands in place of the column's chips in the filter row. */
  'filter-cell'?(props: FilterCellSlotProps<Row>): VNodeChild
}

export type FilterRowSlots<Row> = {
  [name: `filter-cell-${string}`]: ((props: FilterCellSlotProps<Row>) => VNodeChild) | undefined
}
