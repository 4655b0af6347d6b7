import type { GridFeature } from '../../grid-core/feature'
import { onDemandPart } from '../../grid-core/parts'

export interface ColumnChooserProps {
  /** Adds a toolbar button that shows and hides columns. */
  allowColumnChooser?: boolean
}

export const columnChooser: GridFeature<ColumnChooserProps> = {
  setup: (_, props) => ({
    parts: [
      onDemandPart(
        'tools',
        () => import('./ColumnsButton.vue'),
        () => props.allowColumnChooser,
      ),
    ],
  }),
}
