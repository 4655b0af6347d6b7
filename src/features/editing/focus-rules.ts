import { nextTick } from 'vue'
import { focusedNear } from '../../composables/dom'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import type { GridWithEdits } from './context'
import type { EditorState } from './use-editor'

export interface FocusRules {
  /** Finishes what the focus has left for a cell. Returns true when a refused value has taken the focus back. */
  holdsFocus(place: CellPlace): boolean
  onFocusOut(event: FocusEvent): void
  onPointerdown(event: PointerEvent, place: CellPlace): void
  onClick(place: CellPlace): void
}

interface EditorSteps {
  start(place: CellPlace): boolean
  finishCell(): boolean
  finishRow(): boolean
}

/** What a tap or a move of the focus does to the editor. */
export function focusRules(
  { shown, viewport, focus, columns }: GridWithEdits,
  { row, cell }: EditorState,
  { start, finishCell, finishRow }: EditorSteps,
): FocusRules {
  // A phone may take a double tap for a zoom, so a tap on the cell that has the focus opens its editor.
  let isSecondTap = false
  return {
    onPointerdown({ pointerType }, place) {
      isSecondTap = pointerType === 'touch' && !!focus.elementAt(place)?.matches(':focus')
    },
    onClick: (place) => void (isSecondTap && start(place)),
    holdsFocus(place) {
      if (!row.value) return false
      const { key, isNew } = row.value
      const isSameRow = shown.keyAt(place.section, place.index) === key
      if (isSameRow && viewport.places.value.all[place.column].key === cell.value?.field) return false
      if (!(isSameRow ? finishCell() : finishRow())) {
        void focus.resume()
        return true
      }
      // A new row that is given up moves those below it.
      if (isNew)
        void nextTick(() =>
          focus.activate(focus.cellOf(focusedNear(viewport.scroller.value))?.place ?? place),
        )
      return false
    },
    onFocusOut({ target, relatedTarget }) {
      const open = cell.value
      if (!open || viewport.scroller.value?.contains(relatedTarget as Node)) return
      // An editor of the app's may open a popup of its own outside the grid.
      if (columns.find(open.field)?.slot('editor')) return
      // Later, because an element also loses the focus when it is moved or removed, and when the window does.
      queueMicrotask(() => {
        const hasLeft = (target as Node).isConnected && focusedNear(target as Node) !== target
        if (cell.value === open && hasLeft) finishCell()
      })
    },
  }
}
