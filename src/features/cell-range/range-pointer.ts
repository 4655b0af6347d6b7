import { useEventListener } from '@vueuse/core'
import { clearTextSelection } from '../../components/common/clear-text-selection'
import { isFromControl } from '../../components/common/controls'
import { usePointerDrag, type Drag, type Point } from '../../composables/use-pointer-drag'
import type { Contributions } from '../../grid-core/feature'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { sameJson } from '../../query/json'
import { holds, type Box, type Corner } from './boxes'
import { closeEditor, type RangeGrid } from './context'
import { followPointer } from './follow-pointer'
import { announceRange, extendTo, lastRange, selectColumn } from './select'
import type { Commands } from './use-commands'

/** How far from its corner a cell is the fill handle, in pixels. */
const handleReach = { mouse: 11, touch: 22 }

const addsRange = (event: MouseEvent): boolean => event.ctrlKey || event.metaKey
const pointOf = ({ clientX: x, clientY: y }: MouseEvent): Point => ({ x, y })
const noDrag: Drag = { move() {}, end() {} }

/** A fill goes one way: along the rows or the columns, whichever the pointer has gone more cells along. */
function stretched(box: Box, { index, column }: Corner): Box {
  const down = Math.max(box.top - index, index - box.bottom, 0)
  const across = Math.max(box.first - column, column - box.last, 0)
  return down >= across
    ? { ...box, top: Math.min(box.top, index), bottom: Math.max(box.bottom, index) }
    : { ...box, first: Math.min(box.first, column), last: Math.max(box.last, column) }
}

/** Selecting by clicks and drags, and the fill handle. */
export function useRangePointer(grid: RangeGrid, commands: Commands): Contributions {
  const { ranges, viewport, focus, problems } = grid
  const { store, boxes, filling } = ranges
  const pointer = usePointerDrag()

  /** The cell of an event, unless that is meant for an editor or a control in it. */
  function hit(event: Event): ReturnType<typeof focus.cellOf> {
    const cell = focus.cellOf(event.target)
    return cell && !cell.element.matches('[data-editing]') && !isFromControl(event, cell.element)
      ? cell
      : undefined
  }

  function isOnHandle(event: MouseEvent, cell: HTMLElement): boolean {
    if (!cell.matches('[data-fill-handle]')) return false
    const { left, right, bottom } = cell.getBoundingClientRect()
    const reach = handleReach[(event as PointerEvent).pointerType === 'touch' ? 'touch' : 'mouse']
    const fromEnd = viewport.isRtl() ? event.clientX - left : right - event.clientX
    return fromEnd <= reach && bottom - event.clientY <= reach
  }

  /** For a press that must not move the active cell, and must still leave the keys with the grid. */
  function holdFocus(event: Event): void {
    event.preventDefault()
    if (closeEditor(grid)) focus.elementAt(focus.active.value)?.focus({ preventScroll: true })
  }

  function selectDrag(press: PointerEvent, scroller: HTMLElement): Drag {
    if (!ranges.isCell(focus.active.value)) return noDrag
    const [before, epoch, resets] = [store.ranges, ranges.epoch(), ranges.resets()]
    const cellAt = followPointer(grid, scroller, pointOf(press), lastRange(grid).from)
    let hasLeft = false
    return {
      move(point) {
        if (ranges.resets() !== resets) return
        const to = cellAt(point)
        // A shaky click stays a click, and leaves a row that is being edited open.
        hasLeft ||= !sameJson(to, lastRange(grid).to) && closeEditor(grid)
        if (hasLeft) extendTo(grid, to)
      },
      end(isDropped) {
        if (isDropped) announceRange(grid)
        else if (ranges.epoch() === epoch) store.set(before)
      },
    }
  }

  function fillDrag(press: PointerEvent, scroller: HTMLElement, place: CellPlace): Drag {
    const [[seeds], epoch] = [boxes.value, ranges.epoch()]
    if (!seeds) return noDrag
    const cellAt = followPointer(grid, scroller, pointOf(press), place)
    return {
      move(point) {
        const whole = stretched(seeds, cellAt(point))
        if (!sameJson(whole, filling.value)) filling.value = whole
      },
      end(isDropped) {
        const whole = filling.value
        filling.value = undefined
        if (!isDropped || !whole || sameJson(whole, seeds) || ranges.epoch() !== epoch) return
        const { top, bottom, first, last } = whole
        store.set([ranges.between({ index: top, column: first }, { index: bottom, column: last })])
        void problems.attempt(() => commands.fill([{ seeds, whole, continues: !addsRange(press) }]))
      },
    }
  }

  /** A plain click sorts where it can, and Shift adds to the sort unless columns are selected. */
  function selectsColumn(event: MouseEvent, { section, column: place }: CellPlace): boolean {
    const column = section === 'header' && viewport.columnAt(place)
    if (!column || (event.target as Element).closest('.wn-grid-resizer, button')) return false
    return addsRange(event) || (event.shiftKey ? extendsColumns() : !column.sortable)
  }
  const extendsColumns = (): boolean => store.ranges.slice(-1).some(({ rows, columns }) => columns && !rows)

  // Captured, since with Shift or Ctrl a click would go on to tick rows or to sort.
  useEventListener(
    viewport.scroller,
    'click',
    (event) => {
      const place = hit(event)?.place
      if (!place) return
      if (selectsColumn(event, place)) {
        event.stopPropagation()
        if (!closeEditor(grid)) return
        if (!event.shiftKey || !extendsColumns()) return selectColumn(grid, place.column, addsRange(event))
        extendTo(grid, place)
        announceRange(grid)
      } else if (ranges.isCell(place) && (event.shiftKey || addsRange(event))) {
        event.stopPropagation()
      }
    },
    { capture: true },
  )

  return {
    onPointerdown(event, place) {
      const [cell, scroller] = [hit(event)?.element, viewport.scroller.value]
      if (!cell || !scroller || !ranges.isCell(place)) return
      const isTouch = event.pointerType === 'touch'
      // A menu that is opened inside a range is for all of it.
      if ((event.button === 2 || isTouch) && boxes.value.some((box) => holds(box, place))) ranges.spare(place)
      if (isOnHandle(event, cell)) pointer.press(event, () => fillDrag(event, scroller, place))
      else if (!isTouch) pointer.press(event, () => selectDrag(event, scroller))
    },
    onMousedown(event, place) {
      const cell = hit(event)?.element
      if (event.button || !cell) return
      if (selectsColumn(event, place) && (event.shiftKey || addsRange(event))) return event.preventDefault()
      if (!ranges.isCell(place)) return
      // Text that is still selected elsewhere would be what Ctrl+C copies.
      clearTextSelection(event)
      if (isOnHandle(event, cell)) return holdFocus(event)
      if (event.shiftKey && ranges.isCell(focus.active.value)) {
        holdFocus(event)
        extendTo(grid, place)
        return announceRange(grid)
      }
      const others = addsRange(event) && closeEditor(grid) ? store.ranges : []
      ranges.kept = []
      // The focus moves first, since an editor that holds a refused value takes it back.
      cell.focus({ preventScroll: true })
      if (!sameJson(focus.active.value, place)) return
      ranges.spare(place)
      store.set([...others, ranges.between(place, place)])
    },
  }
}
