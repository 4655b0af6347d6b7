import { toRaw } from 'vue'
import { quote, toError } from '../../query/errors'
import { duplicateKeyError, keylessRowError, keyReader } from '../../query/keys'
import { liveVersions, type LiveVersion } from '../../query/live/delta'
import { createLiveEngine } from '../../query/live/live-engine'
import type { Key, PrimaryKey } from '../../query/types'
import { finish, forEachIndex, type Work } from '../../query/work'
import type { Change } from '../../sources/types'
import { createKeyTable, type KeyTable } from './key-table'
import { updatedRow } from './updated-row'
import { deltaOf, nextVersion, numberOf, type Edits, type Version } from './versions'

/** Rows that take changes by key, and the versions that they go through. */
export interface History<Row> {
  /** Indexes the keys. Whatever is left of this work is done when it is first needed. */
  readonly indexing: Work
  /** Ends the indexing. Throws if the rows that it began with lack a key, or share one. */
  check(): void
  /** With the changes that are not merged yet. */
  get(key: Key): Row | undefined
  /** Throws an error that names the key if there is no such row, or another has its key. */
  make(change: Change<Row>, key: Key): void
  /** The rows with every change so far: a new array, if there were any since the last call. */
  merge(): readonly Row[]
  /** It has given out so many ids that a new history should take over. */
  isSpent(): boolean
}

/** Ids must fit a `Uint32Array`. */
const mostIds = 2 ** 31
/** The changes that are remembered: this many, and a quarter of the rows more. */
const leastRemembered = 20_000

export const unknownKeyError = (key: Key): Error => new Error(`No row has the key ${quote(key)}.`)

export function checkedKey(key: Key | undefined, primaryKey: PrimaryKey): Key {
  if (key !== undefined && !Number.isNaN(key)) return key
  throw new Error(`Its row has no value for the primary key "${primaryKey}".`)
}

/** Takes `first` for its own. */
export function createHistory<Row extends object>(
  first: readonly Row[],
  primaryKey: PrimaryKey,
  hooks?: Pick<LiveVersion, 'beat' | 'holds' | 'noteEdits'>,
): History<Row> {
  const keyOf = keyReader(primaryKey)
  const versions = new WeakMap<object, Version>()
  const edits: Edits<Row> = new Map()
  /** The ids of the rows that were changed or removed, oldest first, without the `forgotten` ones before them. */
  let log: number[] = []
  let forgotten = 0
  let rows = first
  let latest: Version = { count: rows.length, ids: undefined, nextId: first.length, logged: 0 }
  let nextId = latest.nextId
  let keys: KeyTable | undefined
  let mistake: Error | undefined

  const rowOfId = (id: number): Row => edits.get(id) ?? rows[numberOf(latest, id)]
  const keyOfId = (id: number): Key | undefined => keyOf(rowOfId(id))

  function* indexKeys(): Work {
    const table = createKeyTable(rows.length, keyOfId)
    try {
      yield* forEachIndex(rows.length, (number) => {
        const key = keyOf(rows[number])
        if (key === undefined || Number.isNaN(key)) throw keylessRowError(primaryKey, number)
        if (table.get(key) !== undefined) throw duplicateKeyError(primaryKey, key)
        table.add(key, number)
      })
      keys = table
    } catch (thrown) {
      mistake = toError(thrown)
    }
  }
  const indexing = indexKeys()

  function indexed(): KeyTable {
    if (!keys) finish(indexing)
    if (!keys) throw mistake
    return keys
  }

  function freeKeyOf(row: Row): Key {
    const key = checkedKey(keyOf(row), primaryKey)
    if (indexed().get(key) !== undefined) throw duplicateKeyError(primaryKey, key)
    return key
  }

  function forget(): void {
    // One more than was logged, so that the latest version is too old as well.
    forgotten += log.length + 1
    log = []
  }

  function make(change: Change<Row>, key: Key): void {
    const table = indexed()
    if (change.type === 'add') {
      table.add(freeKeyOf(change.row as Row), nextId)
      return void edits.set(nextId++, change.row as Row)
    }
    const id = table.get(key)
    if (id === undefined) throw unknownKeyError(key)
    const old = rowOfId(id)
    // A row that is its own update was changed in place, and its earlier values are gone.
    if (change.type === 'update' && Object.is(toRaw(change.values), toRaw(old))) forget()
    const row = change.type === 'update' ? updatedRow(old, change.values) : undefined
    const newKey = row && (keyOf(row) === key ? key : freeKeyOf(row))
    if (newKey !== key) table.delete(key, id)
    if (newKey !== key && newKey !== undefined) table.add(newKey, id)
    edits.set(id, row)
  }

  function publish(version: Version): void {
    latest = version
    versions.set(rows, version)
    liveVersions.set(rows, {
      ...hooks,
      history: versions,
      since(earlier, own) {
        const before = versions.get(earlier)
        if (!before || before.logged < forgotten) return undefined
        if (before.logged > version.logged || before.nextId > version.nextId) return undefined
        const touched = log.slice(before.logged - forgotten, version.logged - forgotten)
        return { ...deltaOf(before, version, touched), before: earlier, after: own }
      },
      forget,
      engine: createLiveEngine,
      indexOf(key) {
        const id = keys?.get(key)
        return keys && (id === undefined ? -1 : numberOf(version, id))
      },
    })
  }
  publish(latest)

  function merge(): readonly Row[] {
    if (!edits.size) return rows
    const remembered = leastRemembered + (rows.length >> 2)
    if (log.length > remembered * 1.25) {
      forgotten += log.length - remembered
      log = log.slice(-remembered)
    }
    for (const id of edits.keys()) if (id < latest.nextId) log.push(id)
    const { rows: next, ...version } = nextVersion(latest, rows, edits, nextId)
    rows = next
    publish({ ...version, logged: forgotten + log.length })
    edits.clear()
    return rows
  }

  return {
    indexing,
    check: () => void indexed(),
    get(key) {
      const id = indexed().get(key)
      return id === undefined ? undefined : rowOfId(id)
    },
    make,
    merge,
    isSpent: () => nextId > mostIds,
  }
}
