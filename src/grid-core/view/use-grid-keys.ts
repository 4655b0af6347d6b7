import type { Grid } from '../context'
import { nextCell } from '../layout/next-cell'
import type { CellPlace } from '../layout/use-cell-focus'
import { isComposing } from '../../components/common/is-composing'
import { tabStops } from '../../components/common/tab-stops'
import { holdsData } from '../layout/use-sections'
import { isActivation, shortcutLetter, used } from '../keys'
import { activateHeader } from './activate-header'

/** Returns something truthy when it has used the key. */
type KeyHandler = (event: KeyboardEvent, place: CellPlace, grid: Grid) => unknown

const inHeader: KeyHandler = (event, place, grid) =>
  place.section === 'header' && isActivation(event) && used(activateHeader(grid, place, event))

const inDataCell: KeyHandler = (event, place, { viewport, selection, problems }) => {
  const toggles = event.key === ' ' || (event.key === 'Enter' && !viewport.columnAt(place.column))
  return (
    holdsData(place) &&
    toggles &&
    selection.mode() !== 'none' &&
    used(problems.attempt(() => selection.toggle(place, event)))
  )
}

const shortcuts: KeyHandler = (event, _, { selection, problems }) =>
  shortcutLetter(event) === 'a' &&
  selection.mode() === 'multiple' &&
  used(problems.attempt(() => selection.setAll(true, event)))

const navigation: KeyHandler = (
  event,
  place,
  { viewport, sections, metrics, focus, features, selection, problems },
) => {
  const pageRows = Math.max(1, Math.floor(viewport.rowAxis.viewportSize.value / metrics.value.row))
  const next =
    !event.altKey &&
    nextCell(event, place, {
      counts: sections.counts.value,
      columns: viewport.places.value.all.length,
      pageRows,
      rtl: viewport.isRtl(),
    })
  if (!next) return false
  const leavesRow = next.index !== place.index || next.section !== place.section
  if (leavesRow && !features.all('canLeaveRow').every((canLeave) => canLeave())) return true
  if (leavesRow) for (const tell of features.all('onLeaveRow')) tell(place, next, event)
  if (event.shiftKey && leavesRow && selection.mode() === 'multiple')
    void problems.attempt(() => selection.extend(place, next, event))
  return used(focus.moveTo(next))
}

const inFeatures: KeyHandler = (event, place, { features }) =>
  features.all('onKeydown').some((handle) => handle(event, place))

/** Enter or F2 goes to a control that the app has put in a cell. */
const intoControl: KeyHandler = ({ key }, place, { focus }) => {
  const [control] = key === 'Enter' || key === 'F2' ? tabStops(focus.elementAt(place)!) : []
  return control && used(control.focus())
}

/** The keys of the WAI-ARIA grid pattern, and the grid's own. `leave` moves the focus past the last cell. */
export function useGridKeys(grid: Grid, leave: () => void): (event: KeyboardEvent) => void {
  const { focus, viewport } = grid
  return (event) => {
    const cell = focus.cellOf(event.target)
    if (!cell || event.defaultPrevented || isComposing(event)) return
    const isInControl = event.target !== cell.element && (event.target as HTMLElement).tabIndex >= 0
    if (isInControl) return void (event.key === 'Escape' && cell.element.focus())
    // Tab then goes on from the grid's edge, and not through every link in its cells.
    if (event.key === 'Tab')
      return event.shiftKey ? viewport.scroller.value?.focus({ preventScroll: true }) : leave()
    // Keys may come faster than cells are drawn, so the active place counts, not the element's.
    const place = focus.active.value
    if (
      [inDataCell, inFeatures, inHeader, shortcuts, navigation, intoControl].some((handle) =>
        handle(event, place, grid),
      )
    )
      event.preventDefault()
  }
}
