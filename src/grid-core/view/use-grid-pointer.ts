import { onMounted, onUnmounted } from 'vue'
import type { Grid } from '../context'
import { tabStops } from '../../components/common/tab-stops'
import type { CellHandler } from '../feature'
import { activateHeader } from './activate-header'

type Listeners = Record<'onClick' | 'onDblclick' | 'onMousedown', (event: MouseEvent) => void> &
  Record<'onPointerdown', (event: PointerEvent) => void> &
  Record<'onFocusin' | 'onFocusout', (event: FocusEvent) => void>

/** Clicks on cells, and the focus coming and going. */
export function useGridPointer(grid: Grid): Listeners {
  const { host, viewport, focus, features, shown, selection, presentRow, problems } = grid

  /** The cell that was hit, unless a control of the app's inside it was. */
  function hit({ target }: Event): ReturnType<typeof focus.cellOf> {
    const cell = focus.cellOf(target)
    const isControl =
      cell &&
      (cell.element.matches('[data-editing]') ||
        tabStops(cell.element).some((stop) => stop.contains(target as Node)))
    return isControl ? undefined : cell
  }

  function offer<Type extends Event>(handlers: CellHandler<Type>[], event: Type): unknown {
    const place = hit(event)?.place
    return place && handlers.some((handle) => handle(event, place))
  }

  // Tabbing in would stop at the first or last link in any cell, and must go to the active cell.
  let isTabbing = false
  function noticeTab({ key }: KeyboardEvent): void {
    if ((isTabbing = key === 'Tab')) setTimeout(() => (isTabbing = false))
  }
  onMounted(() => addEventListener('keydown', noticeTab, true))
  onUnmounted(() => removeEventListener('keydown', noticeTab, true))

  return {
    onPointerdown(event) {
      offer(features.all('onPointerdown'), event)
    },
    onClick(event) {
      const place = hit(event)?.place
      if (!place || offer(features.all('onClick'), event)) return
      if (place.section === 'header') return activateHeader(grid, place, event)
      const column = viewport.columnAt(place.column)
      const row = shown.rowAt(place.section, place.index)
      if (!row) return
      const key = shown.keyAt(place.section, place.index)
      if (column)
        host.emit('cellClick', { row: presentRow(key, row), field: column.field, originalEvent: event })
      const picksRow = selection.mode() === 'single' && selection.stateOf(key, row) !== true
      const toggles = !column || picksRow || event.shiftKey || event.ctrlKey || event.metaKey
      if (toggles && selection.mode() !== 'none') void problems.attempt(() => selection.toggle(place, event))
    },
    onDblclick(event) {
      offer(features.all('onDblclick'), event)
    },
    onMousedown(event) {
      // Shift is for a range of rows or a further sort, not for a range of text.
      if (event.shiftKey && (selection.mode() === 'multiple' || hit(event)?.place.section === 'header'))
        getSelection()?.removeAllRanges()
    },
    onFocusin(event) {
      const place = focus.cellOf(event.target)?.place
      const isEntering = isTabbing && !viewport.scroller.value!.contains(event.relatedTarget as Node)
      if (place && isEntering) return void focus.resume()
      if (place && !features.all('onFocusin').some((handle) => handle(event, place))) focus.onFocusIn(event)
    },
    onFocusout: (event) => features.all('onFocusout').forEach((handle) => handle(event)),
  }
}
