import type { FeatureMenu } from '../../grid-core/feature'
import { loadModule } from '../../query/load-module'

export const exportMenu: FeatureMenu = (grid) => async (target) =>
  (await loadModule(() => import('./menu-items'))).exportItems(grid, target)
