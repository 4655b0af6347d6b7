import { computed, nextTick, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { focusedNear } from '../../composables/dom'
import type { GridColumn } from '../columns/column-types'
import type { Grid } from '../context'
import type { CellHandler } from '../feature'
import { used } from '../keys'

export interface FilterRequest {
  field: string
  /** The chip to edit, by its place among the column's tokens. */
  place?: number
  /** The character that opened the editor. */
  typed?: string
}

/** The column whose filter is being edited, for a feature that edits one column's filter at a time. */
export interface OpenFilter {
  request: Readonly<Ref<FilterRequest | undefined>>
  column: ComputedRef<GridColumn | undefined>
  open(request: FilterRequest): void
  close(): void
  /** Moves the focus to the column's cell, once the editor has gone. */
  returnFocus(field: string): void
  /** Alt with the down arrow, in a header. */
  onKeydown: CellHandler<KeyboardEvent>
}

/** `section` has the cells that the editor is opened from. */
export function useOpenFilter(
  { arrangement, viewport, focus }: Grid,
  isOn: () => unknown,
  section: string,
): OpenFilter {
  const request = shallowRef<FilterRequest>()
  const column = computed(() => {
    const found = arrangement.visible.value.find(
      (shown) => shown.column.field === request.value?.field,
    )?.column
    return isOn() && found?.filterable ? found : undefined
  })
  const open: OpenFilter['open'] = (wanted) => void (request.value = wanted)
  const focusCell = (field: string): unknown =>
    focus.moveTo({ section, index: 0, column: viewport.placeOf(field) })
  // An editor goes with its column, and does not open by itself when that comes back.
  watch(column, (now) => {
    const field = request.value?.field
    if (now || field === undefined) return
    request.value = undefined
    const focused = focusedNear(viewport.scroller.value)
    void nextTick(() => focused && !focused.isConnected && focusCell(field))
  })
  return {
    request,
    column,
    open,
    close: () => void (request.value = undefined),
    returnFocus: (field) => void nextTick(() => focusCell(field)),
    onKeydown(event, place) {
      const { field, filterable } = viewport.columnAt(place.column) ?? {}
      const isAsked = place.section === 'header' && event.altKey && event.key === 'ArrowDown'
      return isAsked && isOn() && filterable && field && used(open({ field }))
    },
  }
}
