import { computed, effectScope, shallowRef, watch, type ComputedRef, type ShallowRef } from 'vue'
import { when } from '../../composables/when'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { KeyedRow } from '../../grid-core/feature'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { missingKeyError } from '../../grid-core/rows/check-keys'
import type { Key } from '../../query/types'
import type { GridWithEdits } from './context'
import { isEditable } from './editable'
import type { EditorActions } from './editor-actions'
import type { FieldValues } from './store'
import type { EditorMethods } from './types'

/** An open editor. It lives here and not in its component, which goes when its row does. */
export interface CellDraft {
  /** The column's name, which is not always its `path`. */
  field: string
  value: unknown
  /** What has been typed, if anything. */
  text?: string
  /** Why `text` is no value. */
  unreadable?: string
  error?: string
  /** Where the caret was when the editor's element went with its row. */
  selection?: Parameters<HTMLInputElement['setSelectionRange']>
}

export interface RowDraft {
  key: Key
  row: object
  /** By path. */
  values: FieldValues
  /** The cells' values wait until the row is finished. */
  isWholeRow: boolean
  isNew: boolean
}

/** A gesture that would have opened an editor, had the kit been there. */
export interface AwaitedGesture {
  key: Key
  field: string
  typed?: string
}

export interface EditorState {
  row: ShallowRef<RowDraft | undefined>
  cell: ShallowRef<CellDraft | undefined>
  /** The open row, once it has lost its place in the body. It is shown above the others. */
  displaced: ShallowRef<KeyedRow[]>
  /** The visible columns that can be edited. */
  editable: ComputedRef<GridColumn[]>
}

export interface GridEditor extends EditorState {
  /** Undefined until the kit is there, and nothing can be open before that. */
  readonly actions: EditorActions | undefined
  /** Undefined unless that row is being edited. */
  draftOf(key: Key | undefined): RowDraft | undefined
  /** Opens a cell's editor for a gesture, after loading the kit if need be. False if the cell has none. */
  start(place: CellPlace, typed?: string): boolean
  /** Waits for the kit, and rejects if it does not arrive. */
  ready(): Promise<EditorActions>
  methods: EditorMethods
}

export function useEditor(grid: GridWithEdits): GridEditor {
  const editable = computed(() =>
    grid.viewport.places.value.all.flatMap(({ column }) => (column?.editable ? column : [])),
  )
  const state: EditorState = { row: shallowRef(), cell: shallowRef(), displaced: shallowRef([]), editable }
  grid.problems.follow(() =>
    editable.value.length && !grid.props.primaryKey ? missingKeyError('Editing') : undefined,
  )

  const { kit } = grid
  const scope = effectScope()
  const actions = computed(() => {
    const loaded = kit.value
    return loaded && scope.active ? scope.run(() => loaded.createEditorActions(grid, state)) : undefined
  })
  // The actions listen for input methods, so they are made as soon as their code is there.
  watch(kit, () => actions.value)
  async function ready(): Promise<EditorActions> {
    grid.needKey('Editing')
    await kit.load()
    await when(() => actions.value)
    return actions.value!
  }

  const awaited: AwaitedGesture[] = []
  function start(place: CellPlace, typed?: string): boolean {
    if (actions.value) return actions.value.start(place, typed)
    const { shown, viewport } = grid
    const { key, row } = shown.at(place)
    const column = viewport.columnAt(place.column)
    if (key === undefined || !column || !isEditable(grid, column, key, row)) return false
    awaited.push({ key, field: column.field, typed })
    void grid.problems.attempt(async () => {
      try {
        const loaded = await ready()
        loaded.catchUp(awaited)
      } finally {
        awaited.length = 0
      }
    })
    return true
  }

  return {
    ...state,
    draftOf: (key) => (state.row.value?.key === key ? state.row.value : undefined),
    start,
    get actions() {
      return actions.value
    },
    ready,
    methods: {
      startEdit: async (key, field) => (await ready()).startByKey(key, field),
      endEdit: (keep = true) => {
        if (keep) return actions.value?.finishRow() ?? true
        awaited.length = 0
        actions.value?.cancel()
        return true
      },
    },
  }
}
