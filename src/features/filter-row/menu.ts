import type { FeatureMenu } from '../../grid-core/feature'
import { loadModule } from '../../query/load-module'
import type { FilterRowProps } from './types'

/** These items serve the Excel-style mode too. */
export const filterMenu: FeatureMenu<FilterRowProps> = (grid, props) => async (target) =>
  props.allowFiltering ? (await loadModule(() => import('./menu-items'))).default(grid, target) : []
