import { computed, type ComputedRef, type Ref } from 'vue'
import { emptyRow } from '../../composables/row-source'
import { stableComputed } from '../../composables/stable-computed'
import { fieldReader } from '../../query/fields'
import { toKey, toKeys } from '../../query/keys'
import type { Key } from '../../query/types'
import { withValues } from '../../sources/apply-changes'
import { columnOn, sameCell, toCell } from './cell-values'
import type { EditableGrid } from './context'
import { mapValues, usePendingCells, type PendingCells } from './pending-cells'
import { useEditsStore, type EditsStore, type FieldValues, type PendingChange } from './store'
import type { EditMethods } from './types'
import { useCommit, type CommitHooks, type Committer } from './use-commit'

export interface GridEdits extends Committer {
  store: EditsStore
  cells: PendingCells
  /** The rows that wait to be added after the source's last. */
  addedKeys: ComputedRef<Key[]>
  isSaving: Readonly<Ref<boolean>>
  /** An added or deleted row cannot be changed while it is on its way to the server. */
  isLocked(key: Key): boolean
  /** As far as the browser can tell. */
  exists(key: Key): boolean
  changeOf(key: Key | undefined): PendingChange | undefined
  /** The row without its pending values; for an added one, a row that is empty. */
  savedRow(key: Key): object | undefined
  /** The row as it will be, with `more` cells on top. */
  edited(key: Key | undefined, row: object, more?: FieldValues): object
  /** Changes cells to just what is given. `seen` is what the user saw when they began. */
  setCells(key: Key, cells: FieldValues, seen?: { row: object; cells: FieldValues }): void
  /** The row that the user is filling in, which is not committed until that is done. */
  unfinished: CommitHooks['unfinished']
  /** Adds a row and commits nothing. */
  add(row: object, parent?: Key): Key
  /** The key and the stored values that a row would be added with. `newKey` is asked if it has no key of its own. */
  asAdded(row: object, newKey: GridEdits['freeKey']): [Key, FieldValues]
  /** The next whole number when the keys are numbers, and otherwise a name. `type` is their `typeof`. */
  freeKey(type: string): Key
  findRows: CommitHooks['findRows']
  /** Commits, unless changes wait in a batch. */
  afterChange(): void
  methods: EditMethods<object> & { addRow(row?: object, parent?: Key): Key }
}

export function useEdits(grid: EditableGrid): GridEdits {
  const { props, stores, source: rows, columns, keyOf, needKey } = grid
  const store = stores.open(useEditsStore)
  const byKey = computed(
    () => new Map<Key | undefined, PendingChange>(store.changes.map((change) => [change.key, change])),
  )
  const savedRow: GridEdits['savedRow'] = (key) =>
    byKey.value.get(key)?.type === 'add' ? emptyRow : rows.value.rowByKey(key)
  const cells = usePendingCells(store, columns)
  const asCells = (values: object): FieldValues =>
    mapValues(values, (value, field) => toCell(columns, columnOn(columns, field), value))
  const cellsOf = (row: object, fields: string[]): FieldValues =>
    Object.fromEntries(fields.map((field) => [field, fieldReader(field)(row) ?? null]))

  /** Looking local rows up one by one would take a pass over the data for each. */
  function findRows(keys: readonly Key[]): (key: Key) => object | undefined {
    if (rows.value.partial || rows.value.hierarchy || keys.length < 10) return rows.value.rowByKey
    const wanted = new Set<Key | undefined>(keys)
    const found = new Map(props.data?.flatMap((row) => (wanted.has(keyOf(row)) ? [[keyOf(row), row]] : [])))
    return (key) => found.get(key)
  }

  const unfinished: GridEdits['unfinished'] = {}
  const committer = useCommit(grid, { store, cells, unfinished, findRows })
  const { sending, commit } = committer
  const isSaving = computed(() => sending.value.length > 0)
  const afterChange = (): unknown => props.batchEditing || committer.commitUnasked()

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
  /** The field in which the grid makes up a new row's key. It cannot for a server, nor for a key of several fields. */
  const ownKeyField = (): string | false =>
    !rows.value.partial && typeof props.primaryKey === 'string' && props.primaryKey

  function freeKey(type: string): Key {
    let highest = 0n
    if (type === 'number' || type === 'bigint') {
      for (const row of columns.sampleRows()) {
        const [digits = 0] = /^\d+/.exec(`${keyOf(row)}`) ?? []
        if (BigInt(digits) > highest) highest = BigInt(digits)
      }
    }
    for (let number = highest + 1n; ; number++) {
      const isExact = type === 'number' && number <= Number.MAX_SAFE_INTEGER
      const key = isExact ? Number(number) : type === 'bigint' ? toKey(number) : `new-${number}`
      if (!exists(key)) return key
    }
  }

  function add(row: object, parent?: Key): Key {
    needKey('Editing')
    const { hierarchy } = rows.value
    if (hierarchy && parent !== undefined) row = hierarchy.adopt(row, parent, !props.save)
    const own = keyOf(row)
    if (own !== undefined && exists(own) && byKey.value.get(own)?.type !== 'delete') {
      throw new Error(`A row with the key ${JSON.stringify(own)} exists already.`)
    }
    const [key, values] = asAdded(row, freeKey)
    store.add(key, values, parent)
    return key
  }

  const asAdded: GridEdits['asAdded'] = (row, newKey) => {
    const own = keyOf(row)
    const keyField = ownKeyField()
    const keyType = typeof (keyField && fieldReader(keyField)(columns.sampleRows()[0]))
    const key = own ?? newKey(keyType)
    const values = asCells(row)
    if (byKey.value.has(key)) {
      // It takes the place of a deleted row, and must not inherit that one's values.
      for (const { path, editable, read } of columns.all.value)
        if (path && editable && read(row) === undefined) values[path] = null
    } else {
      // A row that is no more than its values is built anew, in the form of the others and with dotted fields nested.
      const getters = Object.keys(values).filter((field) => {
        const { get, set } = Object.getOwnPropertyDescriptor(row, field) ?? {}
        return get && !set
      })
      for (const field of getters) delete values[field]
      if (row.constructor === Object && !getters.length) cells.rows.delete(key)
      else cells.rows.set(key, row)
    }
    if (own === undefined && keyField) values[keyField] = keyType === 'bigint' ? BigInt(key) : key
    return [key, cells.toStored(key, values)]
  }

  function edited(key: Key | undefined, row: object, more?: FieldValues): object {
    const change = byKey.value.get(key)
    if (!change) return more ? withValues(row, more) : row
    const base = change.type === 'add' ? cells.addedRow(change.key) : row
    return withValues(base, { ...cells.toCells(change.key, change.values), ...more })
  }

  const setCells: GridEdits['setCells'] = (key, values, seen) => {
    checkEditable([key])
    const isAdded = byKey.value.get(key)?.type === 'add'
    const row = savedRow(key) ?? (props.detectConflicts ? seen?.row : undefined)
    if (!row && !rows.value.partial) throw new Error(`No row has the key ${JSON.stringify(key)}.`)
    const fields = Object.keys(values)
    const stored = cells.toStored(key, values)
    // While a save is under way, the row is about to hold other values than it does.
    const same = fields.filter(
      (field) => row && !isSaving.value && sameCell(values[field], fieldReader(field)(row)),
    )
    const before = props.detectConflicts && (seen?.cells ?? (row && cellsOf(edited(key, row), fields)))
    if (before && row && !isAdded) cells.rows.set(key, row)
    store.update(
      key,
      stored,
      Object.fromEntries(same.map((field) => [field, stored[field]])),
      before ? cells.toStored(key, before) : undefined,
    )
    // To edit a row again is to ask for it to be saved. An added one would then be there twice.
    if (!isAdded) committer.release(key)
    afterChange()
  }

  const methods: GridEdits['methods'] = {
    addRow(row = {}, parent?: Key) {
      const key = add(row, rows.value.hierarchy && toKey(parent))
      afterChange()
      return key
    },
    updateRow: (key, values) => setCells(toKey(key), asCells(values)),
    deleteRows(given) {
      const keys = toKeys(given)
      checkEditable(keys)
      const all = rows.value.hierarchy?.toDelete(keys) ?? keys
      const rowOf = props.detectConflicts ? findRows(all) : undefined
      const fields = columns.all.value.flatMap(({ path }) => path ?? [])
      store.remove(all, (key) => {
        const row = rowOf?.(key)
        return row && cells.toStored(key, cellsOf(row, fields))
      })
      afterChange()
    },
    pendingChanges: () => store.changes.map(cells.toChange),
    commit,
    discard: () => void (isSaving.value || store.discard()),
    undo: () => void (isSaving.value || store.undo()),
    redo: () => void (isSaving.value || store.redo()),
  }

  return {
    ...committer,
    store,
    addedKeys: stableComputed(() =>
      store.changes.flatMap(({ type, key }) =>
        type === 'add' && !rows.value.hierarchy?.places(key) ? [key] : [],
      ),
    ),
    isSaving,
    isLocked,
    exists,
    changeOf: (key) => byKey.value.get(key),
    savedRow,
    cells,
    edited,
    setCells,
    unfinished,
    add,
    asAdded,
    freeKey,
    findRows,
    afterChange,
    methods,
  }
}
