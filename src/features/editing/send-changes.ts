import { nextTick, toRaw } from 'vue'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { toError } from '../../query/errors'
import { fieldReader } from '../../query/fields'
import { cloneJson, sameJson } from '../../query/json'
import { keyFields } from '../../query/keys'
import { liveVersionOf } from '../../query/live/delta'
import type { Key } from '../../query/types'
import { isRuleValue } from '../../query/values'
import { writeCell } from '../../query/write-cell'
import { ConflictError, SaveError, type RequestError } from '../../sources/errors'
import { sameContent } from '../../sources/same-cell'
import type { Change } from '../../sources/types'
import { columnOn, valueOfCell } from './cell-values'
import { blankKeyFields, keyAfter, moveToNewKeys } from './changed-keys'
import type { EditableGrid } from './context'
import type { FieldValues, PendingChange } from './store'
import type { CommitHooks, CommitOutcomes, CommitState, Conflict } from './use-commit'

/** Whether a failed save is known to have been refused. Any other may have been stored, and its answer lost. */
function wasRefused(error: Error): boolean {
  const { status = 0 } = error as RequestError
  return /^(Save|Conflict|Query)Error$/.test(error.name) || (status >= 400 && status < 500)
}

/** The fields that someone else has changed, unless they now hold what the user wants anyway. */
export function conflictingFields(change: Change<object>, current: object): string[] {
  if (change.type === 'add') return []
  const mine: FieldValues = { ...(change.type === 'update' && change.values) }
  return Object.entries(change.before ?? {}).flatMap(([field, seen]) => {
    const theirs = fieldReader(field)(current)
    return sameContent(theirs, seen) || (field in mine && sameContent(theirs, mine[field])) ? [] : field
  })
}

/** The change that brings a local row up to date with what a `save` has found stored, in the fields of the user's. */
function theirChange(
  { columns }: EditableGrid,
  mine: Change<object>,
  row: object,
  current: object | null,
): Change<object> {
  const { key } = mine
  if (!current) return { type: 'delete', key }
  const fields = Object.keys({
    ...(mine.type !== 'add' && mine.before),
    ...(mine.type === 'update' && mine.values),
  })
  const values = fields.flatMap((field) => {
    const [old, theirs] = [row, current].map(fieldReader(field))
    if (theirs === undefined || sameContent(old, theirs)) return []
    // JSON has made text of a `Date` or a `bigint`.
    const column = columnOn(columns, field)
    if (!column || column.parse || typeof theirs !== 'string' || typeof old === 'string')
      return [[field, theirs]]
    const value = valueOfCell(columns, column, theirs)
    return [
      [
        field,
        isRuleValue(value, column.dataType) ? writeCell(value, old, column, columns.options.value) : theirs,
      ],
    ]
  })
  return { type: 'update', key, values: Object.fromEntries(values) }
}

/** A `save` that has found a conflict knows better than the local rows, which may be older than what it compares with. */
const checkingSaves = /* @__PURE__ */ new WeakSet<CommitState>()

/** The changes of the last save that was refused. */
const refusedChanges = /* @__PURE__ */ new WeakMap<CommitState, Map<Key, PendingChange>>()

/** Saves the pending changes that are not held back, and rejects if that fails. */
export function sendChanges(
  grid: EditableGrid,
  hooks: CommitHooks,
  state: CommitState,
  outcomes: CommitOutcomes,
): Promise<void> {
  const { props, emit, source: rows } = grid
  const text = grid.translate(gridToolMessages)
  const { store, cells, unfinished, findRows } = hooks
  const { sending, failure, heldBack } = state

  /** Local rows are not loaded again, so no server can fill in the rest of a key. */
  function checkWholeKeys(changes: Change<object>[]): void {
    const blank = new Set(changes.flatMap((change) => blankKeyFields(grid, change)))
    const names = [...blank].map((field) => columnOn(grid.columns, field)?.header ?? field)
    if (names.length) throw new SaveError(`${text('gridMissingKey')} (${names.join(', ')})`)
  }

  /** No server is there to refuse a key that two local rows would have. */
  function checkKeys(changes: Change<object>[]): void {
    const moved = changes.filter((change) => change.type === 'add' || keyAfter(grid, change) !== change.key)
    const freed = new Set(moved.flatMap(({ type, key }) => (type === 'add' ? [] : [key])))
    const taken: Key[] = moved.flatMap((change) => keyAfter(grid, change) ?? [])
    const rowOf = liveVersionOf(props.data)?.holds ?? findRows(taken)
    if (new Set(taken).size < taken.length || taken.some((key) => !freed.has(key) && rowOf(key)))
      throw new Error(text('gridDuplicateKey'))
  }

  /** Local rows may have been replaced since an edit began, and no source is there to notice. */
  function checkAgainstData(changes: Change<object>[]): void {
    const checked = changes.filter((change) => change.type !== 'add' && change.before)
    const rowOf = findRows(checked.map(({ key }) => key))
    for (const change of checked) {
      const { key, type } = change
      const current = rowOf(key) ?? null
      if (current ? conflictingFields(change, current).length : type === 'update')
        throw new ConflictError(text('gridConflict'), { key, current })
    }
  }

  function emitData(changes: Change<object>[]): void {
    const data = rows.value.withChanges?.(changes)
    if (!data) return
    // Given this array, live rows take just the changes, and keep those of their feed that are yet to be drawn.
    liveVersionOf(props.data)?.noteEdits?.(data, changes)
    emit('update:data', data)
  }

  function settle(saved: PendingChange[]): void {
    outcomes.settle(saved)
    const readers = keyFields(props.primaryKey).map(fieldReader)
    const mayMove = ({ type, values }: PendingChange): boolean =>
      type === 'add' || readers.some((read) => read(values) !== undefined)
    moveToNewKeys(grid, hooks, saved.filter(mayMove).map(cells.toChange))
  }

  /** Returns true when the failure has cleared itself, and the other changes can be sent. */
  function onFailure(error: Error, sent: PendingChange[], isFromSave: boolean): boolean {
    const { key, current = null, savedKeys } = error as Partial<SaveError & Conflict>
    const conflicting = error.name === 'ConflictError' && sent.find((change) => change.key === key)
    // To delete a row that is gone is no conflict.
    const isDone = conflicting && conflicting.type === 'delete' && !current
    // A back end with no transactions may have stored some, which a retry must not send again.
    const storedKeys = new Set(savedKeys)
    const stored = sent.filter((change) => storedKeys.has(change.key) || (isDone && change === conflicting))
    const known = stored.map(cells.toChange)
    if (conflicting && isFromSave) {
      checkingSaves.add(state)
      const row = !isDone && conflicting.type !== 'add' && rows.value.rowByKey(conflicting.key)
      if (row) {
        cells.rows.set(conflicting.key, row)
        known.push(theirChange(grid, cells.toChange(conflicting), row, current))
      }
    }
    // Local rows cannot be loaded again, so they learn here what is stored.
    if (known.length) emitData(known)
    if (stored.length) {
      settle(stored)
      void rows.value.refresh()
    }
    if (isDone) return true
    if (conflicting) {
      heldBack.set(conflicting.key, { key: conflicting.key, current })
    } else {
      outcomes.fail(error)
      if (!wasRefused(error))
        for (const change of sent) if (!storedKeys.has(change.key)) heldBack.set(change.key, undefined)
    }
    return false
  }

  /** Outside a batch, a change that is refused again must not keep those that were made after it from being saved. */
  async function sendNewer(refused: PendingChange[]): Promise<void> {
    const before = refusedChanges.get(state)
    refusedChanges.set(state, new Map(refused.map((change) => [change.key, change])))
    const older = refused.filter((change) => sameJson(change, before?.get(change.key)))
    if (props.batchEditing || !older.length || older.length === refused.length) return
    await nextTick()
    await send(new Set(older.map(({ key }) => key)))
  }

  async function send(leftOut?: ReadonlySet<Key>): Promise<void> {
    const sent = cloneJson(
      toRaw(store.changes).filter(
        ({ key }) => key !== unfinished.key && !heldBack.has(key) && !leftOut?.has(key),
      ),
    )
    if (!sent.length) return
    const changes = sent.map(cells.toChange)
    const save = props.save ?? rows.value.save
    // A failure stays in view for as long as changes wait because of it.
    if (!leftOut && [...heldBack.values()].every(Boolean)) failure.value = undefined
    try {
      if (!rows.value.partial && Array.isArray(props.primaryKey)) checkWholeKeys(changes)
      if (!save && rows.value.partial)
        throw new Error('The source has no `save`, and the grid has no `save` prop.')
      // A feed may have taken the key that the grid chose for a new row.
      if (!save || liveVersionOf(props.data)) checkKeys(changes)
      if (!rows.value.partial && !checkingSaves.has(state)) checkAgainstData(changes)
      if (save) {
        sending.value = sent
        await save(changes)
      }
    } catch (thrown) {
      const isFromSave = sending.value.length > 0
      sending.value = []
      const error = toError(thrown)
      if (onFailure(error, sent, isFromSave)) return nextTick(() => send(leftOut))
      if (!leftOut && wasRefused(error) && error.name !== 'ConflictError') await sendNewer(sent)
      throw thrown
    }
    try {
      if (rows.value.withChanges) emitData(changes)
      else if (props.save) await rows.value.refresh()
    } finally {
      sending.value = []
    }
    settle(sent)
    emit('committed', changes)
  }

  return send()
}
