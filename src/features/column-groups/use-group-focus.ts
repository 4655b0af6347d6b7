import { nextTick, onBeforeUnmount, onBeforeUpdate, onUpdated, watch } from 'vue'
import { inlineStep } from '../../composables/direction'
import { headerAt, placeUnder } from '../../grid-core/columns/header-span'
import type { Grid } from '../../grid-core/context'
import type { Contributions } from '../../grid-core/feature'
import { used } from '../../grid-core/keys'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { section } from './group-cells'

/**
 * Moves the focus into, along and out of the rows of groups. The active place keeps its own column under a group's
 * header, so going up and down again ends where it began, and scrolls nothing.
 */
export function useGroupFocus(grid: Grid): Contributions {
  const { viewport, focus } = grid
  const depthAt = (column: number): number => viewport.columnAt(column)?.groups.length ?? 0

  /** Where a column has no group, its own header reaches up. */
  const cellAt = (level: number, column: number): CellPlace =>
    level < depthAt(column) ? { section, index: level, column } : { section: 'header', index: 0, column }

  // Home, End or a change of the columns may leave the active place where no group is.
  watch(
    [focus.active, viewport.places],
    ([place]) => {
      if (place.section === section && place.index >= depthAt(place.column))
        focus.activate(cellAt(place.index, place.column))
    },
    { flush: 'post', immediate: true },
  )
  let restoreFocus: (() => void) | undefined
  onBeforeUpdate(() => (restoreFocus = focus.guard()))
  onUpdated(() => restoreFocus?.())
  onBeforeUnmount(() => void nextTick(focus.guard()))

  /** The last step along a row of groups. After a column that has none, the next goes on in that row. */
  let lastStep: { level: number; column: number } | undefined
  let pressedColumn: number | undefined

  function targetOf(key: string, place: CellPlace, level: number | undefined): CellPlace | undefined {
    const { column } = place
    // Space would scroll the rows.
    if (key === ' ' && place.section === section) return place
    if (key === 'ArrowUp') {
      const below = place.section === section ? place.index : depthAt(column)
      return below ? cellAt(below - 1, column) : place
    }
    if (key === 'ArrowDown') return place.section === section ? cellAt(place.index + 1, column) : undefined
    const step = inlineStep(key, viewport.isRtl())
    if (!step || level === undefined) return undefined
    const { first = column, last = column } = headerAt(grid, place) ?? {}
    const next = step < 0 ? first - 1 : last + 1
    const exists = next in viewport.places.value.all
    lastStep = { level, column: exists ? next : column }
    return exists ? cellAt(level, next) : place
  }

  return {
    onKeydown(event, place) {
      const passing = lastStep?.column === place.column ? lastStep.level : undefined
      lastStep = pressedColumn = undefined
      if (event.altKey || event.shiftKey || event.ctrlKey || event.metaKey) return false
      if (place.section !== section && place.section !== 'header') return false
      const target = targetOf(event.key, place, place.section === section ? place.index : passing)
      if (!target) return false
      event.stopPropagation()
      return used(focus.moveTo(target))
    },
    onPointerdown(event, place) {
      lastStep = undefined
      pressedColumn = place.section === section ? placeUnder(grid, event.clientX) : undefined
    },
    // A header's first column may be far out of view, so the one that was pressed, or was active, is taken.
    onFocusin(_, place) {
      const span = place.section === section && headerAt(grid, place)
      const column = pressedColumn ?? focus.active.value.column
      pressedColumn = undefined
      return span && column >= span.first && column <= span.last && used(focus.activate({ ...place, column }))
    },
  }
}
