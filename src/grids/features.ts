import { advancedFilter } from '../features/advanced-filter'
import { columnChooser } from '../features/column-chooser'
import { columnDrag } from '../features/column-drag'
import { columnGroups } from '../features/column-groups'
import { editing } from '../features/editing'
import { excelFilter } from '../features/excel-filter'
import { csvExport } from '../features/export'
import { filterRow } from '../features/filter-row'
import { pinnedRows } from '../features/pinned-rows'
import { printing } from '../features/print'
import { search } from '../features/search'
import { selection } from '../features/selection'
import { summaries } from '../features/summaries'
import type { AnyFeature } from '../grid-core/feature'

/** What every grid is made of. The order is that of the toolbar's buttons, and the one in which keys are offered. */
// prettier-ignore
export const gridFeatures: AnyFeature[] = [
  search,
  pinnedRows,
  selection,
  editing,
  filterRow,
  excelFilter,
  advancedFilter,
  columnGroups,
  columnChooser,
  columnDrag,
  summaries,
  csvExport,
  printing,
]
