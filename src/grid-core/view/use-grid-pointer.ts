import { onMounted, onUnmounted } from 'vue'
import { clearTextSelection } from '../../components/common/clear-text-selection'
import { isFromControl } from '../../components/common/controls'
import { windowOf } from '../../composables/dom'
import type { Grid } from '../context'
import type { CellHandler } from '../feature'
import { activateHeader, activateRow, activateService } from './activate'

type Listeners = Record<'onClick' | 'onDblclick' | 'onMousedown', (event: MouseEvent) => void> &
  Record<'onPointerdown', (event: PointerEvent) => void> &
  Record<'onFocusin' | 'onFocusout', (event: FocusEvent) => void>

/** Clicks on cells, and the focus coming and going. */
export function useGridPointer(grid: Grid): Listeners {
  const { host, viewport, focus, features, shown, presentRow } = grid

  /** The cell that was hit, unless a control of the app's inside it was. */
  function hit(event: Event): ReturnType<typeof focus.cellOf> {
    const cell = focus.cellOf(event.target)
    const isControl = cell && (cell.element.matches('[data-editing]') || isFromControl(event, cell.element))
    return isControl ? undefined : cell
  }

  function offer<Type extends Event>(handlers: CellHandler<Type>[], event: Type, cell = hit(event)): unknown {
    return cell && handlers.some((handle) => handle(event, cell.place))
  }

  // Tabbing in would stop at the first or last link in any cell, and must go to the active cell.
  let isTabbing = false
  function noticeTab({ key }: KeyboardEvent): void {
    if ((isTabbing = key === 'Tab')) setTimeout(() => (isTabbing = false))
  }
  let view: Window | undefined
  const stopListening = (): void => view?.removeEventListener('keydown', noticeTab, true)
  function listen(): void {
    stopListening()
    view = windowOf(viewport.scroller.value)
    view.addEventListener('keydown', noticeTab, true)
  }
  onMounted(listen)
  onUnmounted(stopListening)

  return {
    // Also on a control, since a header is dragged by any part of it.
    onPointerdown: (event) => void offer(features.all('onPointerdown'), event, focus.cellOf(event.target)),
    onDblclick: (event) =>
      void offer([...features.all('onDblclick'), (_, place) => activateRow(grid, place, event)], event),
    onClick(event) {
      const place = hit(event)?.place
      if (!place || activateService(grid, place, event)) return
      const column = viewport.columnAt(place.column)
      const { key, row } = shown.at(place)
      if (row && column)
        host.emit('cellClick', { row: presentRow(key, row), field: column.field, originalEvent: event })
      if (!features.all('onClick').some((handle) => handle(event, place))) activateHeader(grid, place, event)
    },
    onMousedown(event) {
      offer(features.all('onMousedown'), event)
      // Shift is for a further sort, and not for a range of text.
      if (event.shiftKey && hit(event)?.place.section === 'header') clearTextSelection(event)
    },
    onFocusin(event) {
      // The grid may have been teleported to another window.
      listen()
      const place = focus.cellOf(event.target)?.place
      const isEntering = isTabbing && !viewport.scroller.value?.contains(event.relatedTarget as Node)
      if (isEntering) return void focus.resume()
      if (place && !features.all('onFocusin').some((handle) => handle(event, place))) focus.onFocusIn(event)
    },
    onFocusout: (event) => features.all('onFocusout').forEach((handle) => handle(event)),
  }
}
