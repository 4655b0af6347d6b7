import { computed, nextTick, shallowRef, watch, type ComputedRef } from 'vue'
import { focusedNear, isFocusLost } from '../../composables/dom'
import type { IndexRange } from '../../composables/ranges'
import { stableComputed } from '../../composables/stable-computed'
import type { Key } from '../../query/types'
import { clamp } from '../../virtual/scale'
import type { PlacedColumn } from '../columns/place-columns'
import { runAhead } from './run-ahead'
import type { GridSections, RowPlace, Section } from './use-sections'
import type { ShownRows } from './use-shown-rows'
import type { GridViewport } from './use-viewport'

export interface CellPlace extends RowPlace {
  /** Among the placed columns. */
  column: number
}

export interface CellFocus {
  /** The grid's one tab stop. It is always drawn, however far the grid has scrolled from it. */
  active: ComputedRef<CellPlace>
  /** The key of the active cell's row. */
  activeKey(): Key | undefined
  /** The columns in and near the viewport, the pinned ones and the active one. */
  drawnColumns: ComputedRef<PlacedColumn[]>
  /** The active column when the active cell is in that row, else -1. */
  activeColumnIn(section: Section, index: number): number
  /** The cell of this grid that holds an event's target. */
  cellOf(target: EventTarget | null): { element: HTMLElement; place: CellPlace } | undefined
  elementAt(place: CellPlace): HTMLElement | null | undefined
  /** Makes a cell the active one, scrolls to it, and focuses it once it is drawn. */
  moveTo(place: CellPlace): Promise<void>
  /** Whether the focus is on its way to the active cell. */
  isMoving(): boolean
  /** Brings the focus back to the active cell. */
  resume(): Promise<void>
  /** Makes a cell the active one, and no more. */
  activate(place: CellPlace): void
  /** Call before a render that may replace the focused cell; the result, called afterwards, puts the focus back. */
  guard(): () => void
  onFocusIn(event: FocusEvent): void
}

/** How far from its old position the active row is looked for after the data changed. */
const followDistance = 200

export function useCellFocus(
  { scroller, places, rowAxis, columnAxis, revealColumn }: GridViewport,
  { counts }: GridSections,
  keyAt: ShownRows['keyAt'],
): CellFocus {
  const firstCell: CellPlace = { section: 'header', index: 0, column: 0 }
  const wanted = shallowRef(firstCell)
  const active = stableComputed((): CellPlace => {
    const section = [wanted.value.section, 'body'].find((name) => counts.value[name]) ?? 'header'
    return {
      section,
      index: Math.min(wanted.value.index, counts.value[section] - 1),
      column: clamp(wanted.value.column, 0, places.value.all.length - 1),
    }
  })

  const activeColumn = computed(() => active.value.column)
  const nearColumns = computed((before?: IndexRange) =>
    runAhead({ start: columnAxis.start.value, end: columnAxis.end.value }, before),
  )
  const drawnColumns = computed((before?: PlacedColumn[]) => {
    const { all, start, middle, end } = places.value
    const drawn = [...start, ...middle.slice(nearColumns.value.start, nearColumns.value.end), ...end]
    const kept = all[activeColumn.value]
    if (kept && !drawn.includes(kept)) drawn.push(kept)
    drawn.sort((a, b) => a.index - b.index)
    return before?.length === drawn.length && before.every((column, i) => column === drawn[i])
      ? before
      : drawn
  })

  // The active cell stays with its row and its column when others come, go or move around it.
  const wantedKey = (): Key | undefined =>
    wanted.value.section === 'body' ? keyAt('body', wanted.value.index) : undefined
  watch(
    [wanted, wantedKey, rowAxis.firstVisible, () => counts.value.body],
    ([place, key, top, count], before) => {
      const [placeBefore, keyBefore, topBefore, countBefore] = before
      if (place !== placeBefore || keyBefore === undefined || key === keyBefore) return
      // It has stayed nearby, or has moved with the view, or with all the rows that came or went.
      for (const shift of [0, top - topBefore, count - countBefore]) {
        const last = Math.min(count - 1, place.index + shift + followDistance)
        for (let index = Math.max(0, place.index + shift - followDistance); index <= last; index++) {
          if (keyAt('body', index) === keyBefore) return activate({ ...place, index })
        }
      }
    },
  )
  watch(places, (now, before) => {
    if (wanted.value === firstCell) return
    const column = now.all.findIndex(({ key }) => key === before.all[wanted.value.column]?.key)
    if (column >= 0 && column !== wanted.value.column) activate({ ...wanted.value, column })
  })

  function activate(place: CellPlace): void {
    wanted.value = place
  }

  // A cell may hold another grid, whose rows have the same marks.
  const elementAt: CellFocus['elementAt'] = ({ section, index, column }) =>
    scroller.value?.querySelector<HTMLElement>(
      `[data-section="${section}"][data-index="${index}"] > :is([aria-colindex="${column + 1}"], [data-covers~="${column + 1}"]):not(:scope .wn-grid *)`,
    )

  const cellOf: CellFocus['cellOf'] = (target) => {
    const element = (target as Element | null)?.closest?.<HTMLElement>('.wn-grid-cell, [popover], dialog')
    const { section, index } = element?.parentElement?.dataset ?? {}
    if (!element || !section || element.closest('.wn-grid-scroller') !== scroller.value) return undefined
    const column = Number(element.getAttribute('aria-colindex')) - 1
    return { element, place: { section, index: Number(index), column } }
  }

  function reveal({ section, index, column }: CellPlace): void {
    if (section === 'body') rowAxis.scrollTo(index, { align: 'nearest' })
    revealColumn(column)
  }

  let isRestoring = false
  function focusActive(): void {
    isRestoring = true
    const cell = elementAt(active.value)
    const editor =
      cell?.matches('[data-editing]') &&
      cell.querySelector<HTMLElement>('input, select, textarea, button, [tabindex]')
    ;(editor || cell)?.focus({ preventScroll: true })
    isRestoring = false
  }

  let moves = 0
  async function moveTo(place: CellPlace): Promise<void> {
    moves++
    activate(place)
    reveal(active.value)
    // Keys that follow at once must find the focus where this one left it.
    focusActive()
    await nextTick()
    moves--
    const cell = elementAt(active.value)
    const focused = focusedNear(cell)
    if (cell === focused || !cell?.contains(focused)) focusActive()
    // In a grid that is as tall as its rows, it is the page that scrolls.
    if (cell?.closest('[data-auto-height]')) cell.scrollIntoView?.({ block: 'nearest' })
  }

  return {
    active,
    activeKey: () => keyAt(active.value.section, active.value.index),
    drawnColumns,
    activeColumnIn: (section, index) =>
      active.value.section === section && active.value.index === index ? active.value.column : -1,
    cellOf,
    elementAt,
    activate,
    moveTo,
    isMoving: () => moves > 0,
    resume: () => moveTo(active.value),
    guard() {
      const hadFocus = cellOf(focusedNear(scroller.value))
      return () => hadFocus && isFocusLost(scroller.value) && focusActive()
    },
    onFocusIn({ target }) {
      const cell = cellOf(target)
      if (cell && !isRestoring) activate(cell.place)
    },
  }
}
