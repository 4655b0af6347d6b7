import type { FeatureMenu } from '../../grid-core/feature'
import { loadModule } from '../../query/load-module'
import type { ExportProps } from './types'

export const exportMenu: FeatureMenu<ExportProps> = (grid, props) => async (target) =>
  (await loadModule(() => import('./menu-items'))).exportItems(grid, target, !!props.allowExport)
