import type { FeatureMenu } from '../../grid-core/feature'
import { loadModule } from '../../query/load-module'
import type { ColumnChooserProps } from '.'

export const columnMenu: FeatureMenu<ColumnChooserProps> =
  (grid, props) =>
  async ({ place }) =>
    (await loadModule(() => import('./header-menu'))).headerMenu(grid, place, props.allowColumnChooser)
