import { computed, nextTick, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import type { GridColumn } from '../columns/column-types'
import type { GridCore } from '../context'

export interface FilterRequest {
  field: string
  /** The chip to edit, by its place among the column's tokens. */
  place?: number
  /** The character that opened the editor. */
  typed?: string
}

/** Which column's filter is being edited, in the filter row or in the Excel-style menu. */
export interface FilterEditor {
  /** Undefined when the grid has no column filters. */
  mode: ComputedRef<'row' | 'menu' | undefined>
  request: Readonly<Ref<FilterRequest | undefined>>
  column: ComputedRef<GridColumn | undefined>
  open(request: FilterRequest): void
  /** Closes the editor, and gives the focus to the cell that it came from. */
  close(): void
}

export function useFilterEditor(
  { host: { props }, arrangement }: GridCore,
  focusCell: (field: string) => void,
): FilterEditor {
  const mode = computed(() =>
    !props.allowFiltering ? undefined : props.filterMode === 'excelStyleFilter' ? 'menu' : 'row',
  )
  const request = shallowRef<FilterRequest>()
  const column = computed(() => {
    const found = arrangement.visible.value.find(
      (shown) => shown.column.field === request.value?.field,
    )?.column
    return mode.value && found?.filterable ? found : undefined
  })
  // An editor goes with its column, and does not open by itself when that comes back.
  watch(column, (now) => {
    const field = request.value?.field
    if (now || field === undefined) return
    request.value = undefined
    const focused = document.activeElement
    void nextTick(() => focused?.isConnected || focusCell(field))
  })
  return {
    mode,
    request,
    column,
    open: (wanted) => void (request.value = wanted),
    close() {
      const field = request.value?.field
      request.value = undefined
      if (field !== undefined && mode.value === 'row') void nextTick(() => focusCell(field))
    },
  }
}
