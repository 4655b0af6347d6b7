import type { GridFeature } from '../../grid-core/feature'
import { onDemandPart } from '../../grid-core/parts'
import { loadModule } from '../../query/load-module'

export interface ColumnChooserProps {
  /** Adds a toolbar button that shows and hides columns. */
  allowColumnChooser?: boolean
}

export const columnChooser: GridFeature<ColumnChooserProps> = {
  setup: (grid, props) => ({
    parts: [
      onDemandPart(
        'tools',
        () => import('./ColumnsButton.vue'),
        () => props.allowColumnChooser,
      ),
    ],
    menuItems: async ({ place }) =>
      (await loadModule(() => import('./header-menu'))).headerMenu(grid, place, props.allowColumnChooser),
  }),
}
