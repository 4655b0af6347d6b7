import { computed, shallowRef, watch, type Ref } from 'vue'
import { useOnDemand } from '../../composables/use-on-demand'
import { usePaced } from '../../composables/use-paced'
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
  const answer = computed(known)
  const version = usePaced(grid.host.props, () => grid.source.value.version)
  const bulk = useOnDemand(
    async () => ({ default: await importBulk() }),
    () => answer.value === undefined,
  )
  watch(
    () => answer.value ?? bulk.value?.stateOfAll(grid, ticks, version) ?? 'mixed',
    (next, _, onCleanup) => {
      if (typeof next === 'function') onCleanup(next((state) => (found.value = state)))
      else found.value = next
    },
    { immediate: true },
  )
  return () => found.value
}
