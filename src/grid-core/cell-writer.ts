// How a feature changes many cells at once. Editing provides it, as the `cellWriter` contribution.
import type { Key, RuleValue } from '../query/types'
import type { GridColumn } from './columns/column-types'

export type CellInput =
  /** As a filter tree spells it, with the text that it was read from. It gets the form of the column's cells. */
  | { value: RuleValue | RuleValue[] | null; text: string }
  /** What another row holds in the same column. */
  | { cell: unknown }
  /** Why there is no value. It is reported unless the cell is read-only anyway. */
  | { refusal: string }

export interface RowInput {
  /** A row that has neither is to be added. */
  key: Key | undefined
  row: object | undefined
  columns: readonly GridColumn[]
  /** One for each of those columns. */
  inputs: readonly CellInput[]
}

export interface WriteOutcome {
  changed: number
  readOnly: number
  added: Key[]
  /** `at` is the place of the row among those that were given. */
  refused: { at: number; key: Key | undefined; field: string; reason: string }[]
}

export interface CellWriter {
  mayAdd(): boolean
  /** Makes the changes that an editor would allow, as one step and one save. */
  write(rows: readonly RowInput[]): WriteOutcome
  /** False with `batchEditing`, where the grid's own history has the step. */
  canUndo(): boolean
  /** Writes back what the last step replaced, and gives the number of cells. */
  undo(): Promise<number>
}
