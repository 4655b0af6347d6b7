import { onScopeDispose, shallowReactive } from 'vue'
import { isAllowed } from '../../composables/cancellable'
import { focusedNear } from '../../composables/dom'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { MenuAction, MenuTarget } from '../../grid-core/feature'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { toError } from '../../query/errors'
import { toKey } from '../../query/keys'
import type { Key, RuleValue } from '../../query/types'
import { columnOn, sameCell, valueOfCell } from './cell-values'
import { composeOnCell } from './compose-on-cell'
import type { GridWithEdits } from './context'
import { followChangedKey } from './changed-keys'
import { isEditable } from './editable'
import { editorText, reportedValue, slotCell, slotValue, typedCell } from './entered-cell'
import { focusRules, type FocusRules } from './focus-rules'
import { keepInView } from './keep-in-view'
import { menuItems } from './menu-items'
import { endNewRow, finishAdding, forgetGoneRows, turnToAddedRow } from './new-rows'
import { mapValues } from './pending-cells'
import { isPicked, pickedCell, pickedValue } from './picked-cell'
import { createRefusal } from './refusal'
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
  deleteRows(keys: Key[]): void
  /** Deletes the chosen rows or, when there are none, the one with the focus. */
  deleteChosen(): Promise<void>
  menuItems(target: MenuTarget): MenuAction[]
}

/** A column that can be edited always has a path. */
const pathOf = ({ path, field }: GridColumn): string => path ?? field

export function createEditorActions(grid: GridWithEdits, state: EditorState): EditorActions {
  const { row, cell, editable } = state
  const { props, emit, columns, shown, edits, viewport, focus, features } = grid
  const text = grid.translate(gridToolMessages)
  const current = ({ key, row: saved, values }: RowDraft): object => edits.edited(key, saved, values)
  const { placeOf } = viewport
  /** The cells of the open row as they were when each was first opened, and the open one as it was this time. */
  let seen: FieldValues = {}
  let opened: { cell: unknown; value: unknown; text: string } = { cell: null, value: null, text: '' }

  const refusal = createRefusal(grid)
  const editableIn = ({ key, row: saved }: RowDraft): GridColumn[] =>
    editable.value.filter((column) => isEditable(grid, column, key, saved))

  function openCell(draft: RowDraft, column: GridColumn, more?: Partial<CellDraft>): void {
    const old = column.read(current(draft)) ?? null
    const valueOf = isPicked(column) ? pickedValue : valueOfCell
    const value = column.slot('editor') ? slotValue(column, old) : valueOf(columns, column, old)
    opened = { cell: old, value, text: isPicked(column) ? '' : editorText(columns, column, old) }
    seen = { [pathOf(column)]: old, ...seen }
    // Delete and Backspace open an editor that is empty.
    const emptied = isPicked(column) && more?.text === '' && { value: pickedValue(columns, column, null) }
    cell.value = shallowReactive({ field: column.field, value, ...more, ...emptied })
  }

  /** The row's draft with what has been entered, or why that is refused. */
  function withEntered(
    draft: RowDraft,
    column: GridColumn,
    { value, text: typed }: CellDraft,
  ): RowDraft | string {
    const cellFor = isPicked(column) ? pickedCell : column.slot('editor') && slotCell
    // Measured against the cell as it was opened: live data may have changed it since, and must not be undone.
    if (cellFor ? sameCell(value, opened.value) : (typed ?? opened.text) === opened.text) return draft
    try {
      const entered = cellFor
        ? cellFor(columns, column, value, opened.cell)
        : typedCell(columns, column, { value: value as RuleValue | null, text: typed ?? '' }, opened.cell)
      if (!entered) return text('gridNeedsSerialize')
      const [before, after] = [opened.cell, entered.cell].map((one) => reportedValue(columns, column, one))
      if (sameCell(before, after)) return draft
      const next = { ...draft, values: { ...draft.values, [pathOf(column)]: entered.cell } }
      return refusal(column, next, !draft.isWholeRow) ?? next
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
    for (const column of draft.isWholeRow && (isChanged || isNew) ? editableIn(draft) : []) {
      const error = refusal(column, draft, true)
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
        values: mapValues(values, (one, field) => reportedValue(columns, columnOn(columns, field), one)),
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

  const canEdit: EditorActions['canEdit'] = (place) => {
    const { key, row: saved } = shown.at(place)
    return (
      key !== undefined &&
      isEditable(grid, viewport.columnAt(place.column), key, saved) &&
      edits.changeOf(key)?.type !== 'delete' &&
      !edits.isLocked(key)
    )
  }

  function start(place: CellPlace, typed?: string, isNew = false): boolean {
    if (!canEdit(place)) return false
    const key = shown.keyAt(place.section, place.index)!
    const saved = shown.rowAt(place.section, place.index)!
    if (!(row.value?.key === key ? finishCell() : finishRow())) return false
    // What has just been entered may have made the cell read-only.
    if (!isEditable(grid, viewport.columnAt(place.column), key, saved)) return false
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
    if (!focus.elementAt(now)?.contains(focusedNear(viewport.scroller.value)) || !(isStillThere || typed))
      return
    const place = isStillThere ? now : cellOf(key, field)
    if (place.index >= 0) start(place, typed)
  }

  followChangedKey(grid, state)
  keepInView(grid, state)
  composeOnCell(grid, state, { canEdit, start })
  forgetGoneRows(grid, state, cancel)
  onScopeDispose(cancel)

  let isAdding = false
  const actions: EditorActions = {
    ...focusRules(grid, state, { start, finishCell, finishRow }),
    openingText: () => opened.text,
    canEdit,
    start,
    catchUp,
    finishCell,
    finishRow,
    cancel,
    async addRow(parent) {
      if (isAdding || !finishRow()) return
      const key = (edits.unfinished.key = edits.add(props.newRow?.() ?? {}, parent))
      isAdding = true
      await turnToAddedRow(grid, key)
      isAdding = false
      const first = editable.value.find((column) => isEditable(grid, column, key, edits.savedRow(key)))
      const place = cellOf(key, first?.field ?? '')
      if (place.index < 0 || !start(place, undefined, true)) finishAdding(edits)
    },
    startByKey(given, field) {
      const key = toKey(given)
      const place = cellOf(key, columns.get(field).field)
      if (place.index < 0) throw new Error(`No row on this page has the key ${JSON.stringify(key)}.`)
      if (!canEdit(place))
        throw new Error(`The cell "${field}" of the row ${JSON.stringify(key)} cannot be edited.`)
      start(place)
    },
    deleteRows(keys) {
      cancel()
      edits.methods.deleteRows(keys)
    },
    async deleteChosen() {
      const [chosen] = features.all('chosenRows')
      const focused = focus.activeKey()
      actions.deleteRows(chosen?.isAny() ? await chosen.keys() : focused === undefined ? [] : [focused])
    },
    menuItems: (target) => menuItems(grid, actions, target),
  }
  return actions
}
