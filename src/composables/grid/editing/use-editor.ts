import { computed, getCurrentScope, shallowRef, type Component, type ComputedRef, type ShallowRef } from 'vue'
import type { Key } from '../../../query/types'
import type { FieldValues } from '../../../stores/edits'
import { useOnDemand } from '../../use-on-demand'
import { when } from '../../when'
import type { GridColumn } from '../columns/column-types'
import type { GridLayout } from '../context'
import { missingKeyError } from '../rows/check-keys'
import type { GridSelection } from '../selection/use-selection'
import type { createEditorActions, EditorActions } from './editor-actions'

export interface EditorMethods {
  /** Opens the editor of a cell on the current page. */
  startEdit(key: Key, field: string): Promise<void>
  /** Closes the editor, keeping what was entered unless `keep` is false. Returns false if a value is refused. */
  endEdit(keep?: boolean): boolean
}

/** An open editor. It lives here and not in its component, which goes when its row does. */
export interface CellDraft {
  field: string
  value: unknown
  /** What has been typed, if anything. */
  text?: string
  /** Why `text` is no value. */
  unreadable?: string
  error?: string
}

export interface RowDraft {
  key: Key
  row: object
  values: FieldValues
  /** The cells' values wait until the row is finished. */
  isWholeRow: boolean
  isNew: boolean
}

export interface EditorState {
  row: ShallowRef<RowDraft | undefined>
  cell: ShallowRef<CellDraft | undefined>
  /** The visible columns that can be edited. */
  editable: ComputedRef<GridColumn[]>
}

/** What a grid loads once it has a column to edit. */
export interface EditorKit {
  createEditorActions: typeof createEditorActions
  CellEditor: Component
}

export interface GridEditor extends EditorState {
  kit: Readonly<ShallowRef<EditorKit | undefined>>
  /** Undefined until the kit is there, and nothing can be open before that. */
  readonly actions: EditorActions | undefined
  /** Waits for the kit. */
  ready(): Promise<EditorActions>
  methods: EditorMethods
}

export function useEditor(
  grid: GridLayout,
  selection: GridSelection,
  loadKit: () => Promise<{ default: EditorKit }>,
): GridEditor {
  const editable = computed(() =>
    grid.viewport.places.value.all.flatMap(({ column }) => (column?.editable ? column : [])),
  )
  const state: EditorState = { row: shallowRef(), cell: shallowRef(), editable }
  grid.problems.follow(() =>
    editable.value.length && !grid.host.props.primaryKey ? missingKeyError('Editing') : undefined,
  )

  const isAskedFor = shallowRef(false)
  const kit = useOnDemand(loadKit, () => editable.value.length || isAskedFor.value)
  const scope = getCurrentScope()!
  const actions = computed(
    () => kit.value && scope.run(() => kit.value!.createEditorActions(grid, state, selection)),
  )
  async function ready(): Promise<EditorActions> {
    grid.needKey('Editing')
    isAskedFor.value = true
    await when(() => actions.value)
    return actions.value!
  }

  return {
    ...state,
    kit,
    get actions() {
      return actions.value
    },
    ready,
    methods: {
      startEdit: async (key, field) => (await ready()).startByKey(key, field),
      endEdit: (keep = true) => (keep ? actions.value?.finishRow() : actions.value?.cancel()) ?? true,
    },
  }
}
