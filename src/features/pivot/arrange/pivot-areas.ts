import { h } from 'vue'
import type { GridFeature } from '../../../grid-core/feature'
import { checkedPart } from '../../../grid-core/saved-state/check-state'
import { defineStoreFamily } from '../../../stores/store-family'
import type { PivotProps } from '../types'
import AreasButton from './AreasButton.vue'
import PivotAreas from './PivotAreas.vue'

const useAreasStore = /* @__PURE__ */ defineStoreFamily('pivot-areas', () => ({ isClosed: false }), {})

/** The chips areas in which the user arranges a pivot, and the button that hides them. */
export const pivotAreas: GridFeature<PivotProps> = {
  setup(grid, props) {
    const store = grid.stores.open(useAreasStore)
    const toggle = () => (store.isClosed = !store.isClosed)
    return {
      parts: [
        {
          area: 'toolbar',
          isShown: () => !props.hideAreas,
          render: () => h(AreasButton, { isOpen: !store.isClosed, onClick: toggle }),
        },
        { area: 'above', isShown: () => !props.hideAreas && !store.isClosed, render: () => h(PivotAreas) },
      ],
      state: {
        get: () => ({ areasClosed: store.isClosed }),
        prepare(state) {
          const isClosed = checkedPart<boolean>(state, 'areasClosed', (value) => typeof value === 'boolean')
          return () => (store.isClosed = isClosed ?? store.isClosed)
        },
      },
    }
  },
}
