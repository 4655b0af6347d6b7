import { inject, provide } from 'vue'
import { addressLinkKey, type AddressLink } from '../composables/address-link'
import type { ScrollToItemOptions } from '../composables/use-virtual-axis'
import { useChunkStore, type VirtualState } from '../stores/chunk'
import type { ColumnMethods } from './columns/use-column-arrangement'
import { gridKey, type Grid } from './context'
import type { FilterMethods } from './filtering/filter-methods'
import type { GridHost } from './host'
import { useLayout } from './layout/use-layout'
import { useSavedState, type CoreState, type StateMethods } from './saved-state/use-saved-state'
import { useAfterMount } from './use-after-mount'
import { useCore } from './use-core'
import { useNotifications } from './use-notifications'
import type { PaginatorHint } from './use-paging'
import type { SortMethods } from './use-sorting'

/** @category Data */
export interface CoreMethods<State = CoreState>
  extends FilterMethods, SortMethods, ColumnMethods, StateMethods<State> {
  /** Scrolls to a row, by its position on the page. */
  scrollTo(index: number, options?: ScrollToItemOptions): void
  /** Runs the query again. Call it after changing rows inside a `shallowRef`, or to reload remote rows. */
  refresh(): void
  /** The range of rows that is drawn. */
  readonly virtualizationState: VirtualState
}

/** Puts a grid's features together, and provides them to its parts. */
export function createGrid(host: GridHost, paginator: () => PaginatorHint | undefined): Grid {
  const link = inject<AddressLink | null>(addressLinkKey(host.props.storeId), null)
  const { core, range } = useCore(host, paginator, link?.open)
  link?.attach(core)
  const grid = useLayout(core, range)
  useAfterMount(grid)
  provide(gridKey, grid)
  for (const { setup } of host.features)
    core.features.add(setup(grid, host.props as never, host.emit as never))
  core.paging.follow(core.rows, core.locale)
  useNotifications(grid)

  const chunk = core.stores.open(useChunkStore)
  const methods: CoreMethods = {
    ...grid.filtering.methods,
    ...grid.sorting.methods,
    ...grid.arrangement.methods,
    ...useSavedState(core),
    scrollTo: grid.viewport.rowAxis.scrollTo,
    refresh: () => grid.rows.value.refresh(),
    get virtualizationState() {
      return { startIndex: chunk.startIndex, chunkSize: chunk.chunkSize }
    },
  }
  Object.defineProperties(host.exposed, Object.getOwnPropertyDescriptors(methods))
  for (const more of core.features.all('methods')) Object.assign(host.exposed, more)
  return grid
}
