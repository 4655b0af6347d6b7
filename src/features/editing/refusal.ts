import type { GridColumn } from '../../grid-core/columns/column-types'
import type { GridColumns } from '../../grid-core/columns/use-columns'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { toError } from '../../query/errors'
import { keyFields } from '../../query/keys'
import type { Key } from '../../query/types'
import { keyAfter } from './changed-keys'
import type { GridWithEdits } from './context'
import { validatedValue } from './entered-cell'
import type { RowDraft } from './use-editor'

/** Says why a row's cell cannot stay as it is. `isLast` is false while more cells of the row may yet be entered. */
export type Refusal = (column: GridColumn, draft: RowDraft, isLast: boolean) => string | undefined

/** What the column's `validate` has against its cell in an edited row. */
export function validationError(
  columns: GridColumns,
  column: GridColumn,
  edited: object,
): string | undefined {
  try {
    return column.validate?.(validatedValue(columns, column, column.read(edited)), edited) || undefined
  } catch (thrown) {
    return toError(thrown).message
  }
}

export function createRefusal(grid: GridWithEdits): Refusal {
  const { props, columns, edits, rows } = grid
  const text = grid.translate(gridToolMessages)

  const isTaken = (key: Key, own: Key): boolean =>
    edits.exists(key) ||
    edits.store.changes.some(
      (other) => other.key !== own && keyAfter(grid, edits.cells.toChange(other)) === key,
    )

  return (column, draft, isLast) => {
    const edited = edits.edited(draft.key, draft.row, draft.values)
    const cell = column.read(edited)
    const fields = keyFields(props.primaryKey)
    const key = grid.keyOf(edited)
    if (column.path && fields.includes(column.path) && key !== draft.key) {
      // A server gives a new row its key.
      if (cell == null && !(draft.isNew && rows.value.partial)) return text('gridMissingKey')
      // The way from one key of several fields to another may lead through that of a third row.
      if (key !== undefined && (isLast || fields.length === 1) && isTaken(key, draft.key))
        return text('gridDuplicateKey')
    }
    return validationError(columns, column, edited)
  }
}
