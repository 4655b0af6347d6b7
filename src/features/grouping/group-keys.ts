import { isComposing } from '../../components/common/is-composing'
import { inlineStep } from '../../composables/direction'
import type { CellHandler } from '../../grid-core/feature'
import { consume, isActivation, used } from '../../grid-core/keys'
import type { Grouping } from './context'
import type { GroupActions } from './use-group-actions'
import type { GroupTicks } from './use-group-ticks'

/** The keys of the WAI-ARIA treegrid pattern. */
export function treeKeys({ grid, source }: Grouping, actions: GroupActions): CellHandler<KeyboardEvent> {
  const { viewport, focus, features } = grid
  return (event, place) => {
    const rows = source()
    if (!rows || place.section !== 'body' || event.ctrlKey || event.metaKey || event.altKey) return false
    const group = rows.headerAt(place.index)
    if (event.key === '*') return group && used(actions.openLevel(group.path.length))
    const step = !event.shiftKey && inlineStep(event.key, viewport.isRtl())
    if (!step) return false
    const isAtName = place.column === viewport.places.value.firstOfData
    if (group && isAtName && group.isOpen === step < 0) return used(actions.toggle(group))
    const parent = step < 0 && place.column === 0 && rows.headersAbove(place.index).at(-1)
    if (!parent || !features.all('canLeaveRow').every((canLeave) => canLeave())) return false
    return used(focus.moveTo({ ...place, index: rows.indexAt(parent.start) }))
  }
}

/** Enter and Space on a group's row. It captures them, since the service columns would take them for a row of data. */
export function activationKeys(
  { grid, source }: Grouping,
  actions: GroupActions,
  ticks: GroupTicks,
): (event: KeyboardEvent) => void {
  const { viewport, focus } = grid
  return (event) => {
    const isOnCell = focus.cellOf(event.target)?.element === event.target
    const { section, index, column } = focus.active.value
    const group = isOnCell && section === 'body' && source()?.headerAt(index)
    if (!group || !isActivation(event) || isComposing(event)) return
    const selects = event.key === ' ' ? ticks.isOn() : ticks.standsIn(viewport.places.value.all[column])
    if (selects) ticks.toggle(group, event)
    else actions.toggle(group)
    consume(event)
  }
}
