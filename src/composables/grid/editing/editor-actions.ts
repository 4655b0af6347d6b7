import { nextTick, shallowReactive } from 'vue'
import { sameJson } from '../../../query/json'
import type { Key } from '../../../query/types'
import { isAllowed } from '../../cancellable'
import { when } from '../../when'
import type { GridColumn } from '../column-types'
import type { GridLayout } from '../context'
import type { CellPlace } from '../use-cell-focus'
import { toStored } from './to-changes'
import type { CellDraft, EditorState, RowDraft } from './use-editor'

export interface EditorActions {
  canEdit(place: CellPlace): boolean
  /** Finishes what was being edited, and opens a cell. */
  start(place: CellPlace, typed?: string): boolean
  startByKey(key: Key, field: string): void
  /** Each returns false, and leaves the editor open with a message, when a value is refused. */
  finishCell(): boolean
  finishRow(): boolean
  cancel(): void
  /** Adds a row and opens it. */
  addRow(parent?: Key): Promise<void>
}

export function createEditorActions(grid: GridLayout, { row, cell, editable }: EditorState): EditorActions {
  const { host, columns, shown, edits, viewport, focus, paging, rows, t } = grid
  const current = ({ key, row: saved, values }: RowDraft): object => edits.edited(key, saved, values)
  const placeOf = (field: string): number => viewport.places.value.all.findIndex(({ key }) => key === field)

  function refusal(column: GridColumn, draft: RowDraft): string | undefined {
    const edited = current(draft)
    const key = grid.keyOf(edited)
    if (column.field === host.props.primaryKey && key !== undefined && key !== draft.key && edits.exists(key))
      return t('gridDuplicateKey')
    return column.validate?.(column.read(edited) ?? null, edited) || undefined
  }

  function openCell(column: GridColumn, more?: Partial<CellDraft>): void {
    cell.value = shallowReactive({ field: column.field, value: column.read(current(row.value!)), ...more })
  }

  function finishCell(): boolean {
    const [draft, open] = [row.value, cell.value]
    const column = open && columns.find(open.field)
    if (draft && column) {
      const value = toStored(columns, column.field, open.value)
      const next = { ...draft, values: { ...draft.values, [column.field]: value } }
      const isChanged = !sameJson(value, toStored(columns, column.field, column.read(current(draft))))
      if ((open.error = open.unreadable ?? (isChanged ? refusal(column, next) : undefined))) return false
      if (isChanged) row.value = next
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
    // One cell's value may be wrong only beside another's, and a new row has cells that were never opened.
    for (const column of draft.isWholeRow && (isChanged || isNew) ? editable.value : []) {
      const error = refusal(column, draft)
      if (!error) continue
      openCell(column, { error })
      void focus.moveTo({ ...focus.active.value, column: placeOf(column.field) })
      return false
    }
    row.value = undefined
    const isKept =
      !(isChanged || isNew) ||
      isAllowed((event) => host.emit('rowEdit', event), {
        key,
        row: edits.edited(key, draft.row),
        values: { ...values },
      })
    if (isKept && isChanged) void grid.problems.attempt(() => edits.methods.updateRow(key, values))
    if (isNew) (isKept ? edits.release : edits.drop)()
    return true
  }

  function cancel(): void {
    if (row.value?.isNew) edits.drop()
    row.value = cell.value = undefined
  }

  const canEdit: EditorActions['canEdit'] = ({ section, index, column }) => {
    const key = shown.keyAt(section, index)
    return (
      key !== undefined &&
      !!viewport.places.value.all[column]?.column?.editable &&
      edits.changeOf(key)?.type !== 'delete' &&
      !edits.isLocked(key)
    )
  }

  function start(place: CellPlace, typed?: string, isNew = false): boolean {
    if (!canEdit(place)) return false
    const key = shown.keyAt(place.section, place.index)!
    if (!(row.value?.key === key ? finishCell() : finishRow())) return false
    row.value ??= {
      key,
      row: shown.rowAt(place.section, place.index)!,
      values: {},
      isNew,
      isWholeRow: isNew || !!host.props.rowEditable,
    }
    openCell(viewport.places.value.all[place.column].column!, { text: typed })
    void focus.moveTo(place)
    return true
  }

  function indexOf(key: Key): number {
    // From the end, where added rows are.
    let index = shown.count('body')
    while (index-- && shown.keyAt('body', index) !== key);
    return index
  }

  return {
    canEdit,
    start,
    finishCell,
    finishRow,
    cancel,
    async addRow(parent) {
      if (!finishRow()) return
      const key = edits.hold(parent)
      const { pagedTotal } = rows.value
      if (paging.window.value && pagedTotal !== undefined && edits.addedKeys.value.includes(key)) {
        paging.store.setPage(
          Math.floor((pagedTotal + edits.addedKeys.value.length - 1) / paging.store.perPage),
        )
      }
      await nextTick()
      await when(() => !rows.value.busy)
      const place: CellPlace = {
        section: 'body',
        index: indexOf(key),
        column: placeOf(editable.value[0]?.field),
      }
      if (place.index < 0 || !start(place, undefined, true)) edits.release()
    },
    startByKey(key, field) {
      const place: CellPlace = {
        section: 'body',
        index: indexOf(key),
        column: placeOf(columns.get(field).field),
      }
      if (place.index < 0) throw new Error(`No row on this page has the key ${JSON.stringify(key)}.`)
      if (!canEdit(place))
        throw new Error(`The cell "${field}" of the row ${JSON.stringify(key)} cannot be edited.`)
      start(place)
    },
  }
}
