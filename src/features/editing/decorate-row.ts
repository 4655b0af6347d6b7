import { h } from 'vue'
import type { DrawnRow, RowDecoration } from '../../grid-core/feature'
import type { Editing } from './context'

const changeMessages = { add: 'gridRowAdded', update: 'gridRowUpdated', delete: 'gridRowDeleted' } as const

/** Marks what is pending in a row, and puts the open editor in its cell. */
export function decorateRow(
  { edits, editor, focus, kit, text }: Editing,
  { key, section, index }: DrawnRow,
): RowDecoration | undefined {
  const change = edits.changeOf(key)
  const canEdit = editor.editable.value.length > 0
  const draft = key !== undefined && editor.row.value?.key === key ? editor.row.value : undefined
  if (!change && !draft && !canEdit) return undefined
  // A pinned row is drawn twice, and only the one with the focus gets the editor.
  const openField = draft && focus.activeColumnIn(section, index) >= 0 ? editor.cell.value?.field : undefined
  const CellEditor = openField === undefined ? undefined : kit.value?.CellEditor
  const edited = { ...(change?.type === 'update' && change.values), ...draft?.values }

  return {
    attributes: {
      'aria-description': change && text(changeMessages[change.type]),
      'data-change': change?.type,
      'data-conflict': change && edits.conflict.value?.key === key ? '' : undefined,
      'data-editing': draft?.isWholeRow ? '' : undefined,
    },
    cellAttributes: ({ field, editable }) =>
      field === openField
        ? { 'data-editing': '' }
        : {
            'aria-readonly': (canEdit && !editable) || undefined,
            'data-edited': Object.hasOwn(edited, field) ? '' : undefined,
          },
    cellContent:
      CellEditor &&
      ((column, row) => (column.field === openField ? h(CellEditor, { column, row }) : undefined)),
  }
}
