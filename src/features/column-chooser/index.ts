import type { GridFeature } from '../../grid-core/feature'
import { onDemandPart } from '../../grid-core/parts'

/** @category Columns */
export interface ColumnChooserProps {
  /** Adds a toolbar button with which the user hides, shows and pins columns. */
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
