import { focusControl, isFromControl } from '../../components/common/controls'
import { isComposing } from '../../components/common/is-composing'
import type { Grid } from '../context'
import type { CellHandler } from '../feature'
import { consume, isActivation, used } from '../keys'
import { nextCell } from '../layout/next-cell'
import { activateHeader, activateRow, activateService } from './activate'

type KeyHandler = CellHandler<KeyboardEvent>

/** The keys of the WAI-ARIA grid pattern, after those of the features. `leave` moves the focus past the last cell. */
export function useGridKeys(grid: Grid, leave: () => void): (event: KeyboardEvent) => void {
  const { viewport, sections, metrics, focus, features } = grid

  const inService: KeyHandler = (event, place) => isActivation(event) && activateService(grid, place, event)
  const inHeader: KeyHandler = (event, place) => isActivation(event) && activateHeader(grid, place, event)
  const inRow: KeyHandler = (event, place) => event.key === 'Enter' && activateRow(grid, place, event)

  function pageRows(): number {
    const { viewportSize, firstVisible, lastVisible } = viewport.rowAxis
    return metrics.value.autoRows
      ? lastVisible.value - firstVisible.value
      : Math.floor(viewportSize.value / metrics.value.row)
  }

  const navigate: KeyHandler = (event, place) => {
    const extent = {
      counts: sections.counts.value,
      columns: viewport.places.value.all.length,
      pageRows: Math.max(1, pageRows()),
      rtl: viewport.isRtl(),
    }
    const next = !event.altKey && nextCell(event, place, extent)
    if (!next) return false
    if (next.index !== place.index || next.section !== place.section) {
      if (!features.all('canLeaveRow').every((canLeave) => canLeave())) return true
      for (const tell of features.all('onLeaveRow')) tell(place, next, event)
    }
    return used(focus.moveTo(next))
  }

  /** Enter or F2 goes to a control that the app has put in a cell. */
  const intoControl: KeyHandler = ({ key }, place) => {
    const cell = (key === 'Enter' || key === 'F2') && focus.elementAt(place)
    if (!cell || focusControl(cell)) return cell
    // A checkbox that is not displayed takes no focus, and is worked through its label.
    const label = key === 'Enter' && cell.querySelector('label')
    return label && label.control && used(label.click())
  }

  /** The browser's own Tab then goes on from the grid's edge, and not through every link in its cells. */
  const toEdge: KeyHandler = ({ key, shiftKey }) => {
    if (key === 'Tab' && shiftKey) viewport.scroller.value?.focus({ preventScroll: true })
    else if (key === 'Tab') leave()
  }

  return (event) => {
    const cell = focus.cellOf(event.target)
    if (!cell || event.defaultPrevented || isComposing(event)) return
    if (isFromControl(event, cell.element)) {
      // The browser closes a button's popover, and that is all that this Escape does.
      const popover = (event.target as HTMLButtonElement).popoverTargetElement
      if (event.key !== 'Escape' || popover?.checkVisibility()) return
      cell.element.focus()
      return consume(event)
    }
    // Keys may come faster than cells are drawn, so the active place counts, not the element's.
    const place = focus.active.value
    const handlers = [inService, ...features.all('onKeydown'), inHeader, navigate, intoControl, inRow, toEdge]
    if (handlers.some((handle) => handle(event, place))) consume(event)
  }
}
