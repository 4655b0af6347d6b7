import { columnMenu } from '../features/column-chooser/menu'
import { editingMenu } from '../features/editing/menu'
import { exportMenu } from '../features/export/menu'
import { filterMenu } from '../features/filter-row/menu'
import { pinningMenu } from '../features/pinned-rows/menu'
import type { FeatureMenu } from '../grid-core/feature'

/** What the features in `features.ts` put in a context menu, in its order. */
// prettier-ignore
export const featureMenus: FeatureMenu[] = [
  pinningMenu,
  editingMenu,
  filterMenu,
  columnMenu,
  exportMenu,
]
