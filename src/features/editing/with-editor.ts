import { h } from 'vue'
import type { DrawnRow, RowDecoration } from '../../grid-core/feature'
import CellEditor from './CellEditor.vue'
import type { Editing } from './context'
import { outOfViewAttributes } from './out-of-view'

/** Adds the open editor to the marks of the row that is being edited. */
export function withEditor(grid: Editing, { section, index }: DrawnRow, marks: RowDecoration): RowDecoration {
  const { editor, focus } = grid
  // A pinned row is drawn twice, and only the one with the focus gets the editor.
  const openField = focus.activeColumnIn(section, index) >= 0 ? editor.cell.value?.field : undefined
  return {
    attributes: { ...marks.attributes, 'data-editing': editor.row.value?.isWholeRow ? '' : undefined },
    cellAttributes: (column) =>
      column.field === openField ? { 'data-editing': '' } : marks.cellAttributes?.(column),
    cellContent: (column, row) =>
      column.field === openField ? h(CellEditor, { column, row, ...outOfViewAttributes(grid) }) : undefined,
  }
}
