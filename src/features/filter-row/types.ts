import type { VNodeChild } from 'vue'
import type { ResolvedColumn } from '../../grid-core/columns/column-types'
import type { FilterGroup, FilterRule } from '../../query/types'

/** @category Filtering */
export interface FilterRowProps {
  /** Gives each filterable column a filter. */
  allowFiltering?: boolean
  /**
   * Whether the filters are in a row under the header, or in an Excel-style menu in each header.
   * @default 'quickFilter'
   */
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
  /** Replaces the column's chips in the filter row. */
  'filter-cell'?(props: FilterCellSlotProps<Row>): VNodeChild
}

export type FilterRowSlots<Row> = {
  /** Replaces a column's chips in the filter row. */
  [name: `filter-cell-${string}`]: ((props: FilterCellSlotProps<Row>) => VNodeChild) | undefined
}
