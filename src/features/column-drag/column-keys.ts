import { nextTick } from 'vue'
import { inlineStep } from '../../composables/direction'
import { stepColumn } from '../../grid-core/columns/step-column'
import type { Grid } from '../../grid-core/context'
import { gridToolMessages } from '../../locale/en/grid-tools'

const resizeStep = 10

/** In a header, Alt with an arrow resizes its column, and Shift with an arrow moves it. */
export function onColumnKey(grid: Grid, event: KeyboardEvent): boolean {
  const { viewport, arrangement, focus, announcer } = grid
  const t = grid.translate(gridToolMessages)
  const place = focus.active.value
  const placed = () => viewport.places.value.all[place.column]
  const { column, width } = placed()
  const step = inlineStep(event.key, viewport.isRtl())
  if (!column || !step || (event.target as HTMLElement).role !== 'columnheader') return false
  const { field, header } = column
  if (event.altKey && column.resizable) {
    arrangement.methods.resizeColumn(field, width + step * resizeStep)
    announcer.say(t('gridColumnResized', { column: header, width: placed().width }))
  } else if (event.shiftKey && arrangement.canStep(field, step)) {
    stepColumn(grid, column, step)
    void nextTick(() => focus.moveTo({ ...place, column: place.column + step }))
  } else {
    return false
  }
  return true
}
