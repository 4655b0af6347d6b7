import { onScopeDispose, shallowReactive } from 'vue'
import { isAllowed } from '../../composables/cancellable'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { toError } from '../../query/errors'
import type { Key, RuleValue } from '../../query/types'
import { sameCell, valueOfCell } from './cell-values'
import type { GridWithEdits } from './context'
import { followChangedKey } from './changed-keys'
import { editorText, reportedValue, slotCell, slotValue, typedCell, validatedValue } from './entered-cell'
import { focusRules, type FocusRules } from './focus-rules'
import { keepInView } from './keep-in-view'
import { endNewRow, forgetGoneRows, turnToAddedRow } from './new-rows'
import { mapValues } from './pending-cells'
import type { FieldValues } from './store'
import type { AwaitedGesture, CellDraft, EditorState, RowDraft } from './use-editor'

export interface EditorActions extends FocusRules {
  canEdit(place: CellPlace): boolean
  /** Finishes what was being edited, and opens a cell. */
  start(place: CellPlace, typed?: string): boolean
  startByKey(key: Key, field: string): void
  /** Opens the cell that the user began to edit before this code was there. */
  catchUp(gestures: AwaitedGesture[]): void
  /** Each returns false, and leaves the editor open with a message, when a value is refused. */
  finishCell(): boolean
  finishRow(): boolean
  cancel(): void
  /** The text that the open editor started with. */
  openingText(): string
  /** Adds a row and opens it. */
  addRow(parent?: Key): Promise<void>
}

export function createEditorActions(grid: GridWithEdits, state: EditorState): EditorActions {
  const { row, cell, editable } = state
  const { props, emit, columns, shown, edits, viewport, focus, rows } = grid
  const text = grid.translate(gridToolMessages)
  const current = ({ key, row: saved, values }: RowDraft): object => edits.edited(key, saved, values)
  const { placeOf } = viewport
  /** The cells of the open row as they were when each was first opened, and the open one as it was this time. */
  let seen: FieldValues = {}
  let opened: { cell: unknown; value: unknown; text: string } = { cell: null, value: null, text: '' }

  function refusal(column: GridColumn, draft: RowDraft): string | undefined {
    const edited = current(draft)
    const key = grid.keyOf(edited)
    if (column.field === props.primaryKey && key !== draft.key) {
      // A server gives a new row its key.
      if (key === undefined && !(draft.isNew && rows.value.partial)) return text('gridMissingKey')
      if (key !== undefined && edits.exists(key)) return text('gridDuplicateKey')
    }
    try {
      return column.validate?.(validatedValue(columns, column, column.read(edited)), edited) || undefined
    } catch (thrown) {
      return toError(thrown).message
    }
  }

  function openCell(draft: RowDraft, column: GridColumn, more?: Partial<CellDraft>): void {
    const old = column.read(current(draft)) ?? null
    const value = column.slot('editor') ? slotValue(column, old) : valueOfCell(columns, column, old)
    opened = { cell: old, value, text: editorText(columns, column, old) }
    seen = { [column.field]: old, ...seen }
    cell.value = shallowReactive({ field: column.field, value, ...more })
  }

  /** The row's draft with what has been entered, or why that is refused. */
  function withEntered(
    draft: RowDraft,
    column: GridColumn,
    { value, text: typed }: CellDraft,
  ): RowDraft | string {
    const hasSlot = !!column.slot('editor')
    // Measured against the cell as it was opened: live data may have changed it since, and must not be undone.
    if (hasSlot ? sameCell(value, opened.value) : (typed ?? opened.text) === opened.text) return draft
    try {
      const entered = hasSlot
        ? slotCell(columns, column, value, opened.cell)
        : typedCell(columns, column, { value: value as RuleValue | null, text: typed ?? '' }, opened.cell)
      if (!entered) return text('gridNeedsSerialize')
      const [before, after] = [opened.cell, entered.cell].map((one) => reportedValue(columns, column, one))
      if (sameCell(before, after)) return draft
      const next = { ...draft, values: { ...draft.values, [column.field]: entered.cell } }
      return refusal(column, next) ?? next
    } catch (thrown) {
      return toError(thrown).message
    }
  }

  function finishCell(): boolean {
    const [draft, open] = [row.value, cell.value]
    const column = open && columns.find(open.field)
    if (draft && column) {
      const next = open.unreadable ?? withEntered(draft, column, open)
      if (typeof next !== 'string') row.value = next
      else open.error = next
      // In a column that has been hidden, a refused value could never be corrected.
      if (typeof next === 'string' && placeOf(open.field) >= 0) return false
    }
    cell.value = undefined
    return !draft || draft.isWholeRow || finishRow()
  }

  function finishRow(): boolean {
    if (cell.value && !finishCell()) return false
    const draft = row.value
    if (!draft) return true
    const { key, values, isNew } = draft
    const isChanged = Object.keys(values).length > 0
    if (isNew && !isChanged && !props.newRow) {
      cancel()
      return true
    }
    // One cell's value may be wrong only beside another's, and a new row has cells that were never opened.
    for (const column of draft.isWholeRow && (isChanged || isNew) ? editable.value : []) {
      const error = refusal(column, draft)
      if (!error) continue
      openCell(draft, column, { error })
      void focus.moveTo({ ...focus.active.value, column: placeOf(column.field) })
      return false
    }
    row.value = undefined
    const isKept =
      !(isChanged || isNew) ||
      isAllowed((event) => emit('rowEdit', event), {
        key,
        row: edits.edited(key, draft.row),
        values: mapValues(values, (one, field) => reportedValue(columns, columns.find(field), one)),
      })
    if (isKept && isChanged)
      void grid.problems.attempt(() => edits.setCells(key, values, { row: draft.row, cells: seen }))
    if (isNew) endNewRow(edits, key, isKept)
    return true
  }

  function cancel(): void {
    if (row.value?.isNew) endNewRow(edits, row.value.key, false)
    row.value = cell.value = undefined
  }

  const canEdit: EditorActions['canEdit'] = ({ section, index, column }) => {
    const key = shown.keyAt(section, index)
    return (
      key !== undefined &&
      !!viewport.columnAt(column)?.editable &&
      edits.changeOf(key)?.type !== 'delete' &&
      !edits.isLocked(key)
    )
  }

  function start(place: CellPlace, typed?: string, isNew = false): boolean {
    if (!canEdit(place)) return false
    const key = shown.keyAt(place.section, place.index)!
    const saved = shown.rowAt(place.section, place.index)!
    if (!(row.value?.key === key ? finishCell() : finishRow())) return false
    if (!row.value) seen = {}
    row.value ??= {
      key,
      row: saved,
      values: {},
      isNew,
      isWholeRow: isNew || !!props.rowEditable,
    }
    openCell(row.value, viewport.columnAt(place.column)!, { text: typed })
    void focus.moveTo(place)
    return true
  }

  function cellOf(key: Key, field: string): CellPlace {
    // From the end, where added rows are.
    let index = shown.count('body')
    while (index-- && shown.keyAt('body', index) !== key);
    return { section: 'body', index, column: placeOf(field) }
  }

  function catchUp(gestures: AwaitedGesture[]): void {
    // The user is taken back to the first cell that they typed in, since nothing is written unseen.
    const first = gestures.find(({ typed }) => typed) ?? gestures.at(-1)
    if (!first) return
    const { key, field } = first
    let typed: string | undefined
    for (const gesture of gestures) {
      if (gesture.key !== key || gesture.field !== field || gesture.typed === undefined) continue
      typed = gesture.typed ? (typed ?? '') + gesture.typed : (typed?.replace(/.$/u, '') ?? '')
    }
    const now = focus.active.value
    const isStillThere = focus.activeKey() === key && viewport.columnAt(now.column)?.field === field
    if (!focus.elementAt(now)?.matches(':focus-within') || !(isStillThere || typed)) return
    const place = isStillThere ? now : cellOf(key, field)
    if (place.index >= 0) start(place, typed)
  }

  followChangedKey(grid, state)
  keepInView(grid, state)
  forgetGoneRows(grid, state, cancel)
  onScopeDispose(cancel)

  let isAdding = false
  return {
    ...focusRules(grid, state, { finishCell, finishRow }),
    openingText: () => opened.text,
    canEdit,
    start,
    catchUp,
    finishCell,
    finishRow,
    cancel,
    async addRow(parent) {
      if (isAdding || !finishRow()) return
      const key = edits.hold(parent)
      isAdding = true
      await turnToAddedRow(grid, key)
      isAdding = false
      const place = cellOf(key, editable.value[0]?.field)
      if (place.index < 0 || !start(place, undefined, true)) edits.finishAdding()
    },
    startByKey(key, field) {
      const place = cellOf(key, columns.get(field).field)
      if (place.index < 0) throw new Error(`No row on this page has the key ${JSON.stringify(key)}.`)
      if (!canEdit(place))
        throw new Error(`The cell "${field}" of the row ${JSON.stringify(key)} cannot be edited.`)
      start(place)
    },
  }
}
