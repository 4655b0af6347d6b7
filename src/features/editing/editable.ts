import type { GridColumn } from '../../grid-core/columns/column-types'
import type { GridCore } from '../../grid-core/context'
import { trySetting } from '../../grid-core/try-setting'
import type { Key } from '../../query/types'

/** Whether the column lets its cell in a row be edited. A function gets the row as it is shown, with pending edits. */
export function isEditable(
  grid: GridCore,
  column: GridColumn | undefined,
  key: Key | undefined,
  row: object | undefined,
): boolean {
  if (!column?.editable) return false
  const { editable } = column.given
  return (
    typeof editable !== 'function' ||
    !!(row && trySetting(grid, 'editable', () => editable(grid.presentRow(key, row))))
  )
}
