import type { FeatureMenu } from '../../grid-core/feature'
import { loadModule } from '../../query/load-module'
import type { PinningProps } from './pinned-rows'
import { usePinnedRowsStore } from './store'

export const pinningMenu: FeatureMenu<PinningProps> = (grid, props) => {
  const store = grid.stores.open(usePinnedRowsStore)
  return async ({ key }) =>
    props.pinnedRows && key !== undefined
      ? (await loadModule(() => import('./menu-items'))).menuItems(grid, store, key)
      : []
}
