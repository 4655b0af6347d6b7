import type { Grid } from '../context'
import { used } from '../keys'
import type { CellPlace } from '../layout/use-cell-focus'
import { holdsData } from '../layout/use-sections'

// What a click does, and Enter or Space too. Each returns true when the cell is one of its kind.

export function activateService(
  { viewport }: Grid,
  place: CellPlace,
  event: MouseEvent | KeyboardEvent,
): boolean {
  const service = viewport.places.value.all[place.column]?.service
  return !!service && (place.section === 'header' || holdsData(place)) && used(service.activate(place, event))
}

export function activateHeader(
  { viewport, sorting }: Grid,
  place: CellPlace,
  event: MouseEvent | KeyboardEvent,
): boolean {
  const column = viewport.columnAt(place.column)
  if (place.section === 'header' && column?.sortable) sorting.cycle(column.field, event.shiftKey)
  return place.section === 'header'
}

/** What a double click or Enter does when nothing else has used it. Unless the app listens, the key goes on to it. */
export function activateRow(
  { host, viewport, shown, presentRow }: Grid,
  place: CellPlace,
  originalEvent: MouseEvent | KeyboardEvent,
): unknown {
  const { key, row } = shown.at(place)
  if (!row || !viewport.columnAt(place.column)) return false
  host.emit('rowActivate', { row: presentRow(key, row), key, originalEvent })
  return host.instance?.vnode.props?.onRowActivate
}
