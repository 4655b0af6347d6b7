import type { GridFeature } from '../../grid-core/feature'
import { onDemandPart } from '../../grid-core/parts'

/** @category Filtering */
export interface SearchProps {
  /** Adds a box to the toolbar that searches all filterable columns. */
  allowSearch?: boolean
}

/** The toolbar's search box. The text that it sets is part of the grid's query. */
export const search: GridFeature<SearchProps> = {
  setup: (_, props) => ({
    parts: [
      onDemandPart(
        'toolbar',
        () => import('./SearchBox.vue'),
        () => props.allowSearch,
      ),
    ],
    wantsRowCount: () => props.allowSearch,
  }),
}
