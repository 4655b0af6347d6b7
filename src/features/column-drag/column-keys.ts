import { nextTick } from 'vue'
import { inlineStep } from '../../composables/direction'
import { headerAt } from '../../grid-core/columns/header-span'
import { canStep, stepColumn } from '../../grid-core/columns/step-column'
import type { Grid } from '../../grid-core/context'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { isResizable, resizerOf } from './resize-span'
import { isMovable } from './use-header-move'

const resizeStep = 10

/** In a header, Alt with an arrow resizes its column or group, and Shift with an arrow moves it. */
export function onColumnKey(grid: Grid, event: KeyboardEvent, place: CellPlace): boolean {
  const { viewport, focus, announcer } = grid
  const span = (event.target as Element).getAttribute('role') === 'columnheader' && headerAt(grid, place)
  const step = span && inlineStep(event.key, viewport.isRtl())
  if (!span || !step) return false
  const { group, level, first, last, columns } = span
  if (event.altKey && isResizable(span)) {
    resizerOf(grid, span)(step * resizeStep)
    const width = viewport.places.value.all
      .slice(first, last + 1)
      .reduce((total, one) => total + one.width, 0)
    const t = grid.translate(gridToolMessages)
    announcer.say(t('gridColumnResized', { column: (group ?? columns[0]).header, width }))
  } else if (event.shiftKey && isMovable(span) && canStep(grid, columns[0], step, level)) {
    const { field } = columns[place.column - first]
    stepColumn(grid, columns[0], step, level)
    void nextTick(() => focus.moveTo({ ...place, column: viewport.placeOf(field) }))
  } else {
    return false
  }
  return true
}
