import { plusIcon, trashIcon, undoIcon } from '../../components/icon/tool-paths'
import type { MenuAction, MenuTarget } from '../../grid-core/feature'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { rowMenuMessages } from '../../locale/en/row-menu'
import type { GridWithEdits } from './context'
import type { EditorActions } from './editor-actions'

const editIcon = 'M3 13l.7-3 7-7L13 5.3l-7 7zM9.3 4.4l2.3 2.3'
const redoIcon = 'M10.5 3.5l3 3-3 3M13.5 6.5H6A3.25 3.25 0 0 0 6 13h3'

export function menuItems(
  grid: GridWithEdits,
  actions: EditorActions,
  { place, column, key, row }: MenuTarget,
): MenuAction[] {
  if (key === undefined || !row) return []
  const { props, edits, features } = grid
  const { store, methods, isSaving } = edits
  const t = grid.translate({ ...gridToolMessages, ...rowMenuMessages })
  const items: MenuAction[] = []

  if (column?.editable) {
    items.push({
      id: 'editCell',
      label: t('rowMenuEditCell'),
      icon: editIcon,
      shortcut: 'F2',
      disabled: !actions.canEdit(place),
      // Rows may move while the menu is open.
      run: () =>
        grid.shown.keyAt(place.section, place.index) === key
          ? actions.start(place)
          : actions.startByKey(key, column.field),
    })
  }
  if (props.allowAdding)
    items.push({ id: 'addRow', label: t('gridAddRow'), icon: plusIcon, run: () => actions.addRow() })
  if (props.allowDeleting) {
    const isChosen = features.all('chosenRows').some(({ has }) => has(key, row))
    items.push({
      id: 'deleteRows',
      label: t(isChosen ? 'rowMenuDeleteSelected' : 'rowMenuDeleteRow'),
      icon: trashIcon,
      danger: true,
      shortcut: isChosen ? 'Delete' : undefined,
      disabled: !isChosen && (edits.changeOf(key)?.type === 'delete' || edits.isLocked(key)),
      run: () => (isChosen ? actions.deleteChosen() : actions.deleteRows([key])),
    })
  }
  if (props.batchEditing) {
    items.push(
      {
        id: 'undo',
        label: t('gridUndo'),
        icon: undoIcon,
        shortcut: 'Control+Z',
        disabled: !store.undoSteps.length || isSaving.value,
        run: methods.undo,
      },
      {
        id: 'redo',
        label: t('gridRedo'),
        icon: redoIcon,
        shortcut: 'Control+Y',
        disabled: !store.redoSteps.length || isSaving.value,
        run: methods.redo,
      },
    )
  }
  return items
}
