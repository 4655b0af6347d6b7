import type { Grid } from '../context'
import type { CellPlace } from '../layout/use-cell-focus'

/** What a click on a header does, and Enter or Space too. */
export function activateHeader(
  { viewport, sorting, selection, problems }: Grid,
  place: CellPlace,
  event: MouseEvent | KeyboardEvent,
): void {
  const column = viewport.columnAt(place.column)
  if (!column) {
    if (selection.mode() === 'multiple')
      void problems.attempt(() => selection.setAll(selection.all.value !== true, event))
  } else if (column.sortable) {
    sorting.cycle(column.field, event.shiftKey)
  }
}
