import { h, provide } from 'vue'
import { useMessages } from '../../composables/use-messages'
import { useOnDemand } from '../../composables/use-on-demand'
import type { GridFeature, Part } from '../../grid-core/feature'
import { onDemandPart } from '../../grid-core/parts'
import { editingMessages } from '../../locale/en/editing'
import { withAddedRows } from './added-rows'
import { editingKey, type Editing } from './context'
import { decorateRow } from './decorate-row'
import { onEditingKey } from './editing-keys'
import type { EditingEmits, EditingProps } from './types'
import { useEditor } from './use-editor'
import { useEdits } from './use-edits'

function conflictPart({ kit, edits: { conflict } }: Editing): Part {
  return {
    area: 'below',
    isShown: () => conflict.value,
    render: () =>
      conflict.value &&
      kit.value &&
      h(kit.value.GridConflict, { key: conflict.value.key, conflict: conflict.value }),
  }
}

function editBarPart({ props, kit, edits, editor }: Editing): Part {
  const isPending = (): boolean => !!editor.row.value?.isWholeRow || edits.store.changes.length > 0
  return {
    area: 'below',
    // Outside batch editing, changes wait only after a save has failed.
    isShown: () =>
      props.batchEditing || editor.row.value?.isWholeRow || (isPending() && edits.hasFailed.value),
    render: () =>
      h('div', { class: 'wn-grid-edit-bar', 'data-pending': isPending() ? '' : undefined }, [
        kit.value && h(kit.value.GridEditBar),
      ]),
  }
}

const mayChange = ({ props, edits, editor }: Editing): unknown =>
  editor.editable.value.length ||
  props.allowAdding ||
  props.allowDeleting ||
  props.batchEditing ||
  props.save ||
  edits.store.changes.length

/** Editors in cells, and the changes that they make, from pending to saved. */
export const editing: GridFeature<EditingProps<object>, EditingEmits<object>> = {
  setup(core, props, emit) {
    const kit = useOnDemand(
      () => import('./editor-kit'),
      (): boolean => !!mayChange(grid),
    )
    const editable = { ...core, props, emit, kit, text: useMessages(editingMessages, core.locale) }
    const edits = useEdits(editable)
    const editor = useEditor({ ...editable, edits })
    const grid: Editing = { ...editable, edits, editor }
    provide(editingKey, grid)

    // A phone may take a double tap for a zoom, so a tap on the cell that has the focus opens its editor.
    let isSecondTap = false

    return {
      methods: { ...edits.methods, ...editor.methods },
      rowStep: (rows) => withAddedRows(rows, grid),
      fixedRows: (side) => (side === 'top' ? editor.displaced.value : []),
      pendingRows: () => edits.store.changes,
      presentRow: (key, row) =>
        edits.edited(
          key,
          row,
          key !== undefined && editor.row.value?.key === key ? editor.row.value.values : undefined,
        ),
      decorateRow: (row) => decorateRow(grid, row),
      parts: [
        onDemandPart(
          'tools',
          () => import('./EditTools.vue'),
          () => props.allowAdding || props.allowDeleting,
        ),
        conflictPart(grid),
        editBarPart(grid),
      ],
      onKeydown: (event, place) => onEditingKey(grid, event, place),
      onPointerdown({ pointerType }, place) {
        isSecondTap = pointerType === 'touch' && grid.focus.elementAt(place) === document.activeElement
      },
      onClick: (_, place) => void (isSecondTap && editor.start(place)),
      onDblclick: (_, place) => editor.start(place),
      onFocusin: (_, place) => editor.actions?.holdsFocus(place),
      onFocusout: (event) => editor.actions?.onFocusOut(event),
      canLeaveRow: () => editor.methods.endEdit(),
    }
  },
}
