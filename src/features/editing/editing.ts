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

const editsWholeRows = ({ props }: Editing): unknown => props.rowEditable || props.allowAdding

/** Its room in the footer is kept from the start, so that the rows stay where they are when its buttons come. */
function editBarPart(grid: Editing): Part {
  const { props, kit, edits } = grid
  return {
    area: 'footer',
    isShown: () => props.batchEditing || editsWholeRows(grid) || edits.hasFailed.value,
    render: () =>
      h('div', { class: 'wn-grid-edit-room', 'data-batch': props.batchEditing ? '' : undefined }, [
        kit.value && h(kit.value.GridEditBar),
      ]),
  }
}

export const mayChange = ({ props, edits, editor }: Editing): unknown =>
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

    return {
      methods: { ...edits.methods, ...editor.methods },
      rowStep: (rows) => withAddedRows(rows, grid),
      fixedRows: (side) => (side === 'top' ? editor.displaced.value : []),
      pendingRows: () => edits.store.changes,
      presentRow: (key, row) => edits.edited(key, row, editor.draftOf(key)?.values),
      cellWriter: () => import('./bulk/cell-writer').then((module) => () => module.createCellWriter(grid)),
      decorateRow: (row) => decorateRow(grid, row),
      parts: [
        onDemandPart(
          'tools',
          () => import('./EditTools.vue'),
          () => props.allowAdding || props.allowDeleting,
        ),
        { area: 'below', isShown: () => edits.conflict.value, render: () => kit.value?.renderConflict(grid) },
        editBarPart(grid),
      ],
      wantsRowCount: () => !props.batchEditing && editsWholeRows(grid),
      onKeydown: (event, place) => onEditingKey(grid, event, place),
      onPointerdown: (event, place) => editor.actions?.onPointerdown(event, place),
      onClick: (_, place) => editor.actions?.onClick(place),
      onDblclick: (_, place) => editor.start(place) || editor.row.value,
      onFocusin: (_, place) => editor.actions?.holdsFocus(place),
      onFocusout: (event) => editor.actions?.onFocusOut(event),
      canLeaveRow: () => editor.methods.endEdit(),
    }
  },
}
