import { computed, type ComputedRef, type Ref } from 'vue'
import { fieldReader } from '../../../query/fields'
import type { Key } from '../../../query/types'
import { withValues } from '../../../sources/apply-changes'
import type { Change } from '../../../sources/types'
import { useEditsStore, type EditsStore, type FieldValues, type PendingChange } from '../../../stores/edits'
import { stableComputed } from '../../stable-computed'
import type { GridCore } from '../context'
import { emptyRow } from '../rows/model'
import { toCellValues, toChange, toStored } from './to-changes'
import { useCommit, type Committer } from './use-commit'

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

export interface GridEdits extends Pick<Committer, 'hasFailed' | 'commitQuietly'> {
  store: EditsStore
  /** The rows that wait to be added after the model's last. */
  addedKeys: ComputedRef<Key[]>
  isSaving: Readonly<Ref<boolean>>
  /** An added or deleted row cannot be changed while it is on its way to the server. */
  isLocked(key: Key): boolean
  /** As far as the browser can tell. */
  exists(key: Key): boolean
  changeOf(key: Key | undefined): PendingChange | undefined
  /** The row without its pending values; for an added one, a row that is empty. */
  savedRow(key: Key): object | undefined
  /** The row as it will be, with `more` values on top. */
  edited(key: Key | undefined, row: object, more?: FieldValues): object
  /** Adds a row that is not committed until `release` or `drop` is called for it. */
  hold(parent?: Key): Key
  release(): void
  drop(): void
  onDeleted(listener: (keys: Key[]) => void): void
  methods: EditMethods<object> & { addRow(row?: object, parent?: Key): Key }
}

export function useEdits(grid: GridCore): GridEdits {
  const { stores, rows, columns, keyOf, needKey } = grid
  const { props } = grid.host
  const store = stores.open(useEditsStore)
  const byKey = computed(
    () => new Map<Key | undefined, PendingChange>(store.changes.map((change) => [change.key, change])),
  )
  const savedRow: GridEdits['savedRow'] = (key) =>
    byKey.value.get(key)?.type === 'add' ? emptyRow : rows.value.rowByKey(key)
  const mapValues = (values: object, read: (field: string, value: unknown) => unknown): FieldValues =>
    Object.fromEntries(
      Object.entries(values).map(([field, value]) => [field, toStored(columns, field, read(field, value))]),
    )

  const deleteListeners: ((keys: Key[]) => void)[] = []
  let heldKey: Key | undefined
  const { sending, hasFailed, commit, commitQuietly } = useCommit(
    grid,
    store,
    () => heldKey,
    (sent) => {
      const deleted = sent.flatMap(({ type, key }) => (type === 'delete' ? [key] : []))
      for (const listener of deleteListeners) listener(deleted)
    },
  )
  const isSaving = computed(() => sending.value.length > 0)
  const afterChange = (): unknown => props.batchEditing || commitQuietly()

  const isLocked: GridEdits['isLocked'] = (key) =>
    sending.value.some((change) => change.key === key && change.type !== 'update')
  function checkEditable(keys: readonly Key[]): void {
    needKey('Editing')
    const locked = keys.find(isLocked)
    if (locked !== undefined)
      throw new Error(`The row with the key ${JSON.stringify(locked)} is being saved.`)
  }

  const exists: GridEdits['exists'] = (key) =>
    byKey.value.has(key) || (!rows.value.partial && !!rows.value.rowByKey(key))
  function freeKey(): Key {
    const sample = columns.sampleRows()
    const isNumbered = !rows.value.partial && typeof (sample[0] && keyOf(sample[0])) === 'number'
    const highest = isNumbered
      ? sample.reduce<number>((most, row) => Math.max(most, Number(keyOf(row)) || 0), 0)
      : 0
    for (let number = highest + 1; ; number++) {
      const key = isNumbered ? number : `new-${number}`
      if (!exists(key)) return key
    }
  }

  function add(row: object, parent?: Key): Key {
    needKey('Editing')
    if (parent !== undefined) row = rows.value.tree!.adopt(row, parent)
    const own = keyOf(row)
    if (own !== undefined && exists(own) && byKey.value.get(own)?.type !== 'delete') {
      throw new Error(`A row with the key ${JSON.stringify(own)} exists already.`)
    }
    const key = own ?? freeKey()
    // A server gives a new row its key. Without one, the grid's is the real thing.
    const whole =
      own !== undefined || rows.value.partial ? row : withValues(row, { [props.primaryKey!]: key })
    store.add(
      key,
      mapValues(whole, (_, value) => value),
      parent,
    )
    return key
  }

  const methods: GridEdits['methods'] = {
    addRow(row = {}, parent?: Key) {
      const key = add(row, rows.value.tree && parent)
      afterChange()
      return key
    },
    updateRow(key, values) {
      checkEditable([key])
      const row = savedRow(key)
      if (!row && !rows.value.partial) throw new Error(`No row has the key ${JSON.stringify(key)}.`)
      const saved = row && !isSaving.value ? mapValues(values, (field) => fieldReader(field)(row)) : undefined
      store.update(
        key,
        mapValues(values, (_, value) => value),
        saved,
      )
      afterChange()
    },
    deleteRows(keys) {
      checkEditable(keys)
      store.remove(rows.value.tree?.toDelete(keys) ?? keys)
      afterChange()
    },
    pendingChanges: () => store.changes.map((change) => toChange(columns, change)),
    commit,
    discard: () => void (isSaving.value || store.discard()),
    undo: () => void (isSaving.value || store.undo()),
    redo: () => void (isSaving.value || store.redo()),
  }

  return {
    store,
    addedKeys: stableComputed(() =>
      store.changes.flatMap(({ type, key }) =>
        type === 'add' && !rows.value.tree?.places(key) ? [key] : [],
      ),
    ),
    isSaving,
    isLocked,
    exists,
    hasFailed,
    commitQuietly,
    changeOf: (key) => byKey.value.get(key),
    savedRow,
    edited(key, row, more) {
      const pending = byKey.value.get(key)?.values
      return pending || more ? withValues(row, toCellValues(columns, { ...pending, ...more })) : row
    },
    hold: (parent) => (heldKey = add(props.newRow?.() ?? {}, parent)),
    release() {
      heldKey = undefined
      afterChange()
    },
    drop() {
      if (heldKey !== undefined) store.remove([heldKey])
      heldKey = undefined
    },
    onDeleted: (listener) => void deleteListeners.push(listener),
    methods,
  }
}
