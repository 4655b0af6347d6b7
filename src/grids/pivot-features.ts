import { advancedFilter } from '../features/advanced-filter'
import { columnDrag } from '../features/column-drag'
import { columnGroups } from '../features/column-groups'
import { csvExport, tableCopy } from '../features/export'
import { search } from '../features/search'
import type { AnyFeature } from '../grid-core/feature'

/** The features of the grid that holds a pivot's fields and filters. */
// prettier-ignore
export const pivotSourceFeatures: AnyFeature[] = [
  search,
  advancedFilter,
]

/** The features of the grid that draws its table. */
// prettier-ignore
export const pivotTableFeatures: AnyFeature[] = [
  columnGroups,
  columnDrag,
  tableCopy,
  csvExport,
]
