import type { VNodeChild } from 'vue'
import type { Cancellable } from '../../composables/cancellable'
import type { ResolvedColumn } from '../../grid-core/columns/column-types'
import type { Key } from '../../query/types'
import type { Change } from '../../sources/types'

export interface EditingProps<Row> {
  /** Edits wait until the whole row is saved. */
  rowEditable?: boolean
  /** Changes wait in the edits store until they are committed. */
  batchEditing?: boolean
  /** Updates and deletes carry the values that the user saw, and are refused if someone else has changed those. */
  detectConflicts?: boolean
  /** Adds a toolbar button that adds a row. */
  allowAdding?: boolean
  /** The values that a row starts with when that button adds it. */
  newRow?: () => Partial<NoInfer<Row>>
  /** Adds a toolbar button that deletes the selected rows, or else the focused one. */
  allowDeleting?: boolean
  /** Stores committed changes, in place of the source's `save`. They stay pending if it throws or rejects. */
  save?: (changes: Change<NoInfer<Row>>[]) => unknown
}

export interface RowEditEvent<Row> {
  key: Key
  /** The row before this edit. */
  row: Row
  /** The new values, by field. */
  values: Record<string, unknown>
}

export interface EditingEmits<Row> {
  /** A copy of `data` with committed changes made. */
  'update:data': [rows: Row[]]
  /** The user has finished editing a cell or, with `rowEditable`, a row. */
  rowEdit: [event: Cancellable<RowEditEvent<Row>>]
  /** Changes were committed and, where there is a `save`, stored. */
  committed: [changes: Change<Row>[]]
}

export interface EditMethods<Row> {
  /** Adds a row after the last. Returns its key, which is a stand-in when `row` has none. */
  addRow(row?: Partial<Row>): Key
  /** `values` is keyed by field. */
  updateRow(key: Key, values: Partial<Row>): void
  deleteRows(keys: readonly Key[]): void
  /** The changes that wait to be committed, one for each row. */
  pendingChanges(): Change<Row>[]
  /** Hands the pending changes to the app, or saves them. If that fails it rejects, and they stay pending. */
  commit(): Promise<void>
  discard(): void
  undo(): void
  redo(): void
}

export interface EditorMethods {
  /** Opens the editor of a cell on the current page. */
  startEdit(key: Key, field: string): Promise<void>
  /** Closes the editor, keeping what was entered unless `keep` is false. Returns false if a value is refused. */
  endEdit(keep?: boolean): boolean
}

// Taken from a method, so that a column of one row type can stand for any column. `Extract` tells Vue's compiler that it is a function.
type RowTest<Row> = Extract<{ test(row: Row): boolean }['test'], (...args: never) => unknown>

export interface EditingColumn<Row> {
  /** A function decides for each row. */
  editable?: boolean | RowTest<Row>
  /** The inverse of `parse`: turns an edited value into what the cell is to hold. */
  serialize?(value: unknown): unknown
  /** Returns a message when an edited value is not acceptable. */
  validate?(value: unknown, row: Row): string | undefined
}

declare module '../../grid-core/columns/column-types' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the core's interface
  interface ColumnDefinition<Row> extends EditingColumn<Row> {}
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface must repeat its parameter
  interface ResolvedColumn<Row> {
    /** Whether any of its cells may be edited. */
    editable?: boolean
  }
}

export interface EditorSlotProps<Row> {
  value: unknown
  row: Row
  column: ResolvedColumn<Row>
  /** Why the value was refused. */
  error: string | undefined
  setValue(value: unknown): void
  commit(): void
  cancel(): void
}

export interface EditingColumnSlots<Row> {
  editor?(props: EditorSlotProps<Row>): VNodeChild
}

export type EditingSlots<Row> = {
  [name: `editor-${string}`]: ((props: EditorSlotProps<Row>) => VNodeChild) | undefined
}

export interface EditingMethods<Row> extends EditMethods<Row>, EditorMethods {}
