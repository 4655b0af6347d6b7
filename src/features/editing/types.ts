import type { VNodeChild } from 'vue'
import type { Cancellable } from '../../composables/cancellable'
import type { ResolvedColumn } from '../../grid-core/columns/column-types'
import type { Key } from '../../query/types'
import type { Change } from '../../sources/types'

/** @category Editing */
export interface EditingProps<Row> {
  /** Holds a row's edits until the user has finished the whole row. */
  rowEditable?: boolean
  /** Holds all changes until the user or `commit()` commits them. */
  batchEditing?: boolean
  /**
   * Refuses to overwrite what someone else has changed. Updates and deletes then carry the values that the
   * user saw.
   */
  detectConflicts?: boolean
  /** Adds a toolbar button that adds a row. */
  allowAdding?: boolean
  /** Returns the values that a row starts with when the toolbar's button adds it. */
  newRow?: () => Partial<NoInfer<Row>>
  /** Adds a toolbar button that deletes the selected rows, or else the focused one. */
  allowDeleting?: boolean
  /**
   * Saves committed changes, in place of the source's `save`. If it throws or rejects, the changes stay
   * pending.
   */
  save?: (changes: Change<NoInfer<Row>>[]) => unknown
}

export interface RowEditEvent<Row> {
  key: Key
  /** The row before this edit. */
  row: Row
  /** The new values, by field. */
  values: Record<string, unknown>
}

/** @category Editing */
export interface EditingEmits<Row> {
  /** Changes have been committed. The payload is a new array with those changes made. */
  'update:data': [rows: Row[]]
  /** The user has finished editing a cell or, with `rowEditable`, a row. Set `event.cancel` to refuse the edit. */
  rowEdit: [event: Cancellable<RowEditEvent<Row>>]
  /** Changes have been committed and, where there is a `save`, saved. */
  committed: [changes: Change<Row>[]]
}

/** @category Editing */
export interface EditMethods<Row> {
  /**
   * Adds a row after the last one and returns its key, which is temporary when `row` has none. It calls no
   * `validate` and emits no `rowEdit`.
   */
  addRow(row?: Partial<Row>): Key
  /** Changes a row's values, which are given by field. It calls no `validate` and emits no `rowEdit`. */
  updateRow(key: Key, values: Partial<Row>): void
  /** Deletes the rows with these keys. */
  deleteRows(keys: readonly Key[]): void
  /** Returns the changes that wait to be committed, one for each row. */
  pendingChanges(): Change<Row>[]
  /** Saves the pending changes, or hands them to your app. If that fails it rejects, and they stay pending. */
  commit(): Promise<void>
  /** Drops all pending changes. */
  discard(): void
  /** Takes back the last pending change. */
  undo(): void
  /** Makes the last undone change again. */
  redo(): void
}

/** @category Editing */
export interface EditorMethods {
  /** Opens the editor of a cell on the current page. */
  startEdit(key: Key, field: string): Promise<void>
  /** Closes the editor, keeping what was entered unless `keep` is false. Returns false if a value is refused. */
  endEdit(keep?: boolean): boolean
}

// Taken from a method, so that a column of one row type can stand for any column. `Extract` tells Vue's compiler that it is a function.
type RowTest<Row> = Extract<{ test(row: Row): boolean }['test'], (...args: never) => unknown>

/** @category Editing */
export interface EditingColumn<Row> {
  /**
   * Lets the user edit the column's cells. A function decides for each row.
   * @default false
   */
  editable?: boolean | RowTest<Row>
  /** Turns an edited value into what the row should hold. It is the inverse of `parse`. */
  serialize?(value: unknown): unknown
  /** Checks an edited value. Return a message to refuse it. */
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
  /** Replaces the column's editor. */
  editor?(props: EditorSlotProps<Row>): VNodeChild
}

export type EditingSlots<Row> = {
  /** Replaces a column's editor. */
  [name: `editor-${string}`]: ((props: EditorSlotProps<Row>) => VNodeChild) | undefined
}

export interface EditingMethods<Row> extends EditMethods<Row>, EditorMethods {}
