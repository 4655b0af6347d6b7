import { isAllowed } from '../../../composables/cancellable'
import type { RowInput } from '../../../grid-core/cell-writer'
import type { GridColumn } from '../../../grid-core/columns/column-types'
import { cellRangeMessages } from '../../../locale/en/cell-range'
import { gridToolMessages } from '../../../locale/en/grid-tools'
import { toError } from '../../../query/errors'
import { itemsOf } from '../../../query/items'
import { keyFields } from '../../../query/keys'
import type { Key } from '../../../query/types'
import { withValues } from '../../../sources/apply-changes'
import { columnOn, sameCell } from '../cell-values'
import type { Editing } from '../context'
import { isEditable } from '../editable'
import { reportedValue } from '../entered-cell'
import { mapValues } from '../pending-cells'
import { validationError } from '../refusal'
import type { FieldValues } from '../store'
import { cellMaker, type CellMaker } from './cell-maker'
import type { KeyRegister } from './key-register'

export interface CheckedRow {
  /** The cells that change, by path. */
  values: FieldValues
  readOnly: number
  refused: [GridColumn, string][]
}

/** `shown` is the row with its pending values or, if it is new, with those that it starts with. */
export type RowCheck = (input: RowInput, key: Key, shown: object) => CheckedRow

/** Puts the inputs of a row through all that an editor does. It serves one gesture. */
export function createRowCheck(grid: Editing, keys: KeyRegister): RowCheck {
  const { props, columns, edits, editor } = grid
  const text = grid.translate({ ...gridToolMessages, ...cellRangeMessages })
  const keyPaths: (string | undefined)[] = keyFields(props.primaryKey)
  const locked = new Set(edits.sending.value.flatMap(({ type, key }) => (type === 'update' ? [] : [key])))
  const isHeard = Object.keys(grid.host.instance?.vnode.props ?? {}).some((name) =>
    /^onRow-?edit/i.test(name),
  )
  const makers = new Map<GridColumn, CellMaker>()
  const needsCheck = (column: GridColumn): unknown => column.validate || keyPaths.includes(column.path)

  function makerOf(column: GridColumn): CellMaker {
    const maker = makers.get(column) ?? cellMaker(columns, column)
    makers.set(column, maker)
    return maker
  }

  function errorIn(column: GridColumn, edited: object, key: Key, isNew: boolean): string | undefined {
    const keyNow = keyPaths.includes(column.path) ? grid.keyOf(edited) : key
    if (keyNow !== key) {
      // A server gives a new row its key.
      if (column.read(edited) == null && !(isNew && grid.rows.value.partial)) return text('gridMissingKey')
      if (keyNow !== undefined && keys.has(keyNow)) return text('gridDuplicateKey')
    }
    return validationError(columns, column, edited)
  }

  return ({ row, columns: targets, inputs }, key, shown) => {
    const isNew = !row
    const checked: CheckedRow = { values: {}, readOnly: 0, refused: [] }
    if (!isNew && (locked.has(key) || edits.changeOf(key)?.type === 'delete'))
      return { ...checked, readOnly: targets.length }
    const mayEdit = (column: GridColumn): boolean => isEditable(grid, column, undefined, shown)

    const entered = new Map<GridColumn, unknown>()
    targets.forEach((column, at) => {
      const input = inputs[at]
      if (!mayEdit(column)) return checked.readOnly++
      if ('refusal' in input) return checked.refused.push([column, input.refusal])
      try {
        const old = column.read(shown)
        const made = makerOf(column)(input, old)
        if (!made) checked.refused.push([column, text('gridNeedsSerialize')])
        // A new row keeps the key that it was given, unless it brings one.
        else if (isNew && made.cell == null && keyPaths.includes(column.path)) entered.delete(column)
        // A value makes a new row, even if that would have started with it.
        else if (sameCell(made.cell, old) && !(isNew && itemsOf(old).length)) entered.delete(column)
        else entered.set(column, made.cell)
      } catch (thrown) {
        checked.refused.push([column, toError(thrown).message])
      }
    })

    const valuesNow = (): FieldValues =>
      Object.fromEntries(Array.from(entered, ([{ path, field }, cell]) => [path ?? field, cell]))
    function errorsAmong(among: GridColumn[]): [GridColumn, string][] {
      const edited = among.length ? withValues(shown, valuesNow()) : shown
      return among.flatMap((column) => {
        const error = errorIn(column, edited, key, isNew)
        return error ? [[column, error]] : []
      })
    }
    function refuseAll(reason: string): void {
      for (const column of entered.keys()) checked.refused.push([column, reason])
      entered.clear()
    }

    // Each cell is judged beside its row's other new values, and again when one of those has been refused.
    for (let errors; (errors = errorsAmong([...entered.keys()].filter(needsCheck))).length;) {
      for (const [column] of errors) entered.delete(column)
      checked.refused = checked.refused.concat(errors)
    }
    // A row that is entered as a whole must also be right in the cells that get nothing.
    if (entered.size && (isNew || props.rowEditable)) {
      const [error] = errorsAmong(editor.editable.value.filter((one) => needsCheck(one) && mayEdit(one)))
      if (error) refuseAll(text('rangeReason', { column: error[0].header, reason: error[1] }))
    }
    if (entered.size && isHeard) {
      const values = mapValues(valuesNow(), (cell, path) =>
        reportedValue(columns, columnOn(columns, path), cell),
      )
      if (!isAllowed((event) => grid.emit('rowEdit', event), { key, row: shown, values }))
        refuseAll(text('rangeCancelled'))
    }
    checked.values = valuesNow()
    return checked
  }
}
