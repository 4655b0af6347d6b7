import { getCurrentScope, shallowRef, watch } from 'vue'
import { useOnDemand } from '../../composables/use-on-demand'
import type { PlacedColumn } from '../../grid-core/columns/place-columns'
import type { RowTicks } from '../../grid-core/feature'
import type { PlacedGroup } from '../../query/aggregate/layout-types'
import type { Grouping } from './context'
import type { Checked, GroupSelection } from './group-selection'

/** The checkboxes of groups. Each stands for its group's rows, and it is their keys that are selected. */
export interface GroupTicks {
  isOn(): boolean
  /** Whether a group has its checkbox in that column. */
  standsIn(place: PlacedColumn | undefined): boolean
  stateOf(group: PlacedGroup): Checked
  toggle(group: PlacedGroup, event: Event): void
}

export function useGroupTicks(grouping: Grouping): GroupTicks {
  const { features, problems } = grouping.grid
  const ticks = (): RowTicks => features.all('rowTicks')[0]
  const isOn = (): boolean => ticks()?.mode() === 'multiple'
  const useSelection = useOnDemand(
    () => import('./group-selection'),
    () => isOn() && grouping.source(),
  )
  const selection = shallowRef<GroupSelection>()
  const scope = getCurrentScope()
  watch(useSelection, (use) => (selection.value = scope?.run(() => use?.(grouping, ticks()))), {
    flush: 'sync',
  })

  return {
    isOn,
    standsIn: (place) => place?.service?.name === 'selection' && isOn(),
    stateOf: (group) => selection.value?.stateOf(group) ?? false,
    toggle: (group, event) =>
      void problems.attempt(async () => {
        await useSelection.load()
        await selection.value?.toggle(group, event)
      }),
  }
}
