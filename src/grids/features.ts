import { advancedFilter } from '../features/advanced-filter'
import { columnChooser } from '../features/column-chooser'
import { csvExport } from '../features/export'
import { search } from '../features/search'
import type { AnyFeature } from '../grid-core/feature'

/** What every grid is made of. The order is that of the toolbar's buttons, and the one in which keys are offered. */
// prettier-ignore
export const gridFeatures: AnyFeature[] = [
  search,
  advancedFilter,
  columnChooser,
  csvExport,
]
