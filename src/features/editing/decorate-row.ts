import type { DrawnRow, RowDecoration } from '../../grid-core/feature'
import type { Editing } from './context'
import { isEditable } from './editable'

const changeMessages = { add: 'gridRowAdded', update: 'gridRowUpdated', delete: 'gridRowDeleted' } as const

/** Marks what is pending in a row, and the cells that cannot be edited. */
export function decorateRow(grid: Editing, drawn: DrawnRow): RowDecoration | undefined {
  const { edits, editor, kit, text } = grid
  const { key, row } = drawn
  const change = edits.changeOf(key)
  const canEdit = editor.editable.value.length > 0
  const draft = editor.draftOf(key)
  if (!change && !draft && !canEdit) return undefined
  const edited = { ...(change?.type === 'update' && change.values), ...draft?.values }

  const marks: RowDecoration = {
    attributes: {
      'aria-description': change && text(changeMessages[change.type]),
      'data-change': change?.type,
      'data-conflict': change && edits.conflict.value?.key === key ? '' : undefined,
    },
    cellAttributes: (column) => ({
      'aria-readonly': (canEdit && !isEditable(grid, column, key, row)) || undefined,
      'data-edited': column.path && Object.hasOwn(edited, column.path) ? '' : undefined,
    }),
  }
  return draft ? kit.value?.withEditor(grid, drawn, marks) : marks
}
