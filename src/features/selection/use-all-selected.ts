import { shallowRef, watch, type Ref } from 'vue'
import { useOnDemand } from '../../composables/use-on-demand'
import type { Grid } from '../../grid-core/context'
import type { Key } from '../../query/types'
import { importBulk } from './load-bulk'
import type { GridSelection } from './use-selection'

export type Checked = boolean | 'mixed'

export interface Ticks extends Pick<GridSelection, 'isSelectable' | 'passedOver'> {
  keys: Readonly<Ref<ReadonlySet<Key>>>
  /** The number of rows that have one of the keys. */
  count(): number
}

/** Whether all, some or none of the rows that match are selected. `known` gives the answer when no row need be read. */
export function useAllSelected(grid: Grid, ticks: Ticks, known: () => Checked | undefined): () => Checked {
  const found = shallowRef<Checked>('mixed')
  const bulk = useOnDemand(
    async () => ({ default: await importBulk() }),
    () => known() === undefined,
  )
  watch(
    () => known() ?? bulk.value?.stateOfAll(grid, ticks) ?? 'mixed',
    (answer, _, onCleanup) => {
      if (typeof answer === 'function') onCleanup(answer((state) => (found.value = state)))
      else found.value = answer
    },
    { immediate: true },
  )
  return () => found.value
}
