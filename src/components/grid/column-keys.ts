import { nextTick } from 'vue'
import type { GridContext } from '../../composables/grid/context'
import { inlineStep } from '../../composables/grid/next-cell'

const resizeStep = 10

/** In a header, Alt with an arrow resizes its column, and Shift with an arrow moves it. */
export function onColumnKey(
  { viewport, arrangement, focus, announcer, t }: GridContext,
  event: KeyboardEvent,
): void {
  const place = focus.active.value
  const placed = () => viewport.places.value.all[place.column]
  const { column, width } = placed()
  const step = inlineStep(event.key, viewport.isRtl())
  if (!column || !step || (event.target as HTMLElement).role !== 'columnheader') return
  const { field, header } = column
  if (event.altKey && column.resizable) {
    arrangement.methods.resizeColumn(field, width + step * resizeStep)
    announcer.say(t('gridColumnResized', { column: header, width: placed().width }))
  } else if (event.shiftKey && arrangement.canStep(field, step)) {
    arrangement.step(field, step)
    const visible = arrangement.visible.value
    const position = visible.findIndex((shown) => shown.column === column) + 1
    announcer.say(t('gridColumnMoved', { column: header, position, count: visible.length }))
    void nextTick(() => focus.moveTo({ ...place, column: place.column + step }))
  } else {
    return
  }
  event.preventDefault()
}
