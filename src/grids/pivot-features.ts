import { advancedFilter } from '../features/advanced-filter'
import { columnDrag } from '../features/column-drag'
import { columnGroups } from '../features/column-groups'
import { excelMenu } from '../features/excel-filter'
import { csvExport, tableCopy } from '../features/export'
import { pivotAreas } from '../features/pivot'
import { search } from '../features/search'
import type { AnyFeature } from '../grid-core/feature'

/** The features of the grid that holds a pivot's fields and filters. */
// prettier-ignore
export const pivotSourceFeatures: AnyFeature[] = [
  pivotAreas,
  excelMenu,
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
