import type { GridFeature } from '../../grid-core/feature'
import { onDemandPart } from '../../grid-core/parts'
import { publishGrid } from './live-grids'

/** @category Filtering */
export interface AdvancedFilterProps {
  /** Adds a toolbar button that opens the advanced filter. */
  allowAdvancedFiltering?: boolean
}

/** The toolbar's dialog for nested rules. It also lets a `WnAdvancedFilter` elsewhere on the page find the grid. */
export const advancedFilter: GridFeature<AdvancedFilterProps> = {
  setup(grid, props) {
    publishGrid(grid)
    const isOn = (): unknown => props.allowAdvancedFiltering
    return {
      parts: [onDemandPart('tools', () => import('./AdvancedFilterButton.vue'), isOn)],
      wantsRowCount: isOn,
    }
  },
}
