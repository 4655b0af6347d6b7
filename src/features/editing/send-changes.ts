import { nextTick } from 'vue'
import { toError } from '../../query/errors'
import { fieldReader } from '../../query/fields'
import { cloneJson } from '../../query/json'
import { ConflictError, type RequestError, type SaveError } from '../../sources/errors'
import { sameContent } from '../../sources/same-cell'
import type { Change } from '../../sources/types'
import type { EditableGrid } from './context'
import type { FieldValues, PendingChange } from './store'
import type { CommitHooks, CommitState, Conflict } from './use-commit'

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

/** Saves the pending changes that are not held back, and rejects if that fails. */
export function sendChanges(
  { props, emit, source: rows, features, text }: EditableGrid,
  { store, toChange, unfinishedKey, findRows }: CommitHooks,
  { sending, failure, lastConflict, heldBack, fail }: CommitState,
): Promise<void> {
  /** Local rows may have been replaced since an edit began, and no source is there to notice. */
  function checkAgainstData(changes: Change<object>[]): void {
    const checked = changes.filter((change) => (change.type === 'add' ? !props.save : change.before))
    const rowOf = findRows(checked.map(({ key }) => key))
    for (const change of checked) {
      const { key, type } = change
      const current = rowOf(key) ?? null
      if (type === 'add') {
        if (current) throw new Error(text('gridDuplicateKey'))
      } else if (current ? conflictingFields(change, current).length : type === 'update') {
        throw new ConflictError(text('gridConflict'), { key, current })
      }
    }
  }

  function settle(saved: PendingChange[]): void {
    store.settle(saved)
    const deleted = saved.flatMap(({ type, key }) => (type === 'delete' ? [key] : []))
    for (const tell of features.all('onRowsRemoved')) tell(deleted)
  }

  /** Returns true when the failure has cleared itself, and the other changes can be sent. */
  function onFailure(error: Error, sent: PendingChange[]): boolean {
    const { key, current, savedKeys } = error as Partial<SaveError & Conflict>
    const conflicting = error.name === 'ConflictError' && sent.find((change) => change.key === key)
    // To delete a row that is gone is no conflict.
    const isDone = conflicting && conflicting.type === 'delete' && !current
    // A back end with no transactions may have stored some, which a retry must not send again.
    const storedKeys = new Set(savedKeys)
    const stored = sent.filter((change) => storedKeys.has(change.key) || (isDone && change === conflicting))
    if (stored.length) {
      settle(stored)
      void rows.value.refresh()
    }
    if (isDone) return true
    if (conflicting) {
      lastConflict.value = { key: conflicting.key, current: current ?? null }
      heldBack.add(conflicting.key)
    } else {
      fail(error)
      if (!wasRefused(error)) for (const change of sent) heldBack.add(change.key)
    }
    return false
  }

  async function send(): Promise<void> {
    // The last commit's `update:data` must have come back as a prop, or this one would start from older rows.
    await nextTick()
    const sent = cloneJson(store.changes.filter(({ key }) => key !== unfinishedKey() && !heldBack.has(key)))
    if (!sent.length) return
    const changes = sent.map(toChange)
    const save = props.save ?? rows.value.save
    if (!heldBack.size) failure.value = undefined
    try {
      if (!rows.value.partial) checkAgainstData(changes)
      else if (!save) throw new Error('The source has no `save`, and the grid has no `save` prop.')
      if (save) {
        sending.value = sent
        await save(changes)
      }
    } catch (thrown) {
      sending.value = []
      if (!onFailure(toError(thrown), sent)) throw thrown
      return send()
    }
    try {
      if (rows.value.withChanges) emit('update:data', rows.value.withChanges(changes))
      else if (props.save) await rows.value.refresh()
    } finally {
      sending.value = []
    }
    settle(sent)
    emit('committed', changes)
  }

  return send()
}
