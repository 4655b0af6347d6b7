import { shortcutLetter, typedBy, used } from '../../grid-core/keys'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { holdsData } from '../../grid-core/layout/use-sections'
import type { Editing } from './context'

/** The keys that edit, while no editor has the focus. */
export function onEditingKey(grid: Editing, event: KeyboardEvent, place: CellPlace): unknown {
  const { props, shown, features, edits, editor, problems } = grid
  const letter = shortcutLetter(event)
  if (props.batchEditing && (letter === 'z' || letter === 'y'))
    return used(letter === 'y' || event.shiftKey ? edits.methods.redo() : edits.methods.undo())
  const isOpen = editor.row.value
  // Escape also takes back what was typed while the editors were on their way.
  if (event.key === 'Escape') return editor.methods.endEdit(false) && isOpen
  if (!holdsData(place)) return false

  const { key, row } = shown.at(place)
  // Elsewhere Delete empties a cell, as in a spreadsheet: a slip of the finger must not cost a row.
  const isChosen = row && features.all('chosenRows').some(({ has }) => has(key, row))
  if (event.key === 'Delete' && props.allowDeleting && isChosen)
    return used(problems.attempt(async () => (await editor.ready()).deleteChosen()))
  const typed = event.key === 'Delete' || event.key === 'Backspace' ? '' : typedBy(event)
  if (typed !== undefined || event.key === 'F2') return editor.start(place, typed)
  // On a read-only cell of the open row, Enter finishes the row as it does in an editor.
  return event.key === 'Enter' && (editor.start(place) || (isOpen && used(editor.methods.endEdit())))
}
