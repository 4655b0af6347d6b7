import { computed, nextTick, shallowRef, watch, type Ref } from 'vue'
import { useErrorText } from '../../composables/use-error-text'
import { toError } from '../../query/errors'
import { fieldReader } from '../../query/fields'
import { cloneJson } from '../../query/json'
import type { Key } from '../../query/types'
import { ConflictError, type RequestError, type SaveError } from '../../sources/errors'
import { sameContent } from '../../sources/same-cell'
import type { Change } from '../../sources/types'
import type { EditableGrid } from './context'
import type { PendingCells } from './pending-cells'
import type { EditsStore, FieldValues, PendingChange } from './store'

/** A row that someone else has changed or deleted since the user began to edit it. */
export interface Conflict {
  key: Key
  /** The row as it is stored, or null if it is gone. */
  current: object | null
}

export interface Committer {
  /** The changes that are being saved. */
  sending: Readonly<Ref<PendingChange[]>>
  hasFailed: Readonly<Ref<boolean>>
  conflict: Readonly<Ref<Conflict | undefined>>
  /** Sends all that is pending, because the user or the app has asked for that. */
  commit(): Promise<void>
  /** For gestures: a failure is shown in the grid, and that is all. */
  commitQuietly(): void
  /** Sends what is pending, apart from the changes that wait for the user's word. */
  commitUnasked(): void
  /** Lets the next commit take a row's change again. */
  release(key: Key): void
}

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

export function useCommit(
  { props, emit, source: rows, problems, text }: EditableGrid,
  store: EditsStore,
  { toChange }: PendingCells,
  hooks: {
    unfinishedKey(): Key | undefined
    findRows(keys: Key[]): (key: Key) => object | undefined
    onSaved(sent: PendingChange[]): void
  },
): Committer {
  const sending = shallowRef<PendingChange[]>([])
  const failure = shallowRef<Error>()
  const lastConflict = shallowRef<Conflict>()
  /** The rows whose changes are not sent again until someone asks. */
  const heldBack = new Set<Key>()
  let lastError: unknown
  const errorText = useErrorText()
  const isPending = (key: Key | undefined): boolean => store.changes.some((change) => change.key === key)
  const conflict = computed(() => (isPending(lastConflict.value?.key) ? lastConflict.value : undefined))

  /** Local rows may have been replaced since an edit began, and no source is there to notice. */
  function checkAgainstData(changes: Change<object>[]): void {
    const checked = changes.filter((change) => (change.type === 'add' ? !props.save : change.before))
    const rowOf = hooks.findRows(checked.map(({ key }) => key))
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
    hooks.onSaved(saved)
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
      failure.value = new Error(text('gridSaveFailed', { reason: errorText(error) }), { cause: error })
      if (!wasRefused(error)) for (const change of sent) heldBack.add(change.key)
    }
    return false
  }

  async function send(): Promise<void> {
    // The last commit's `update:data` must have come back as a prop, or this one would start from older rows.
    await nextTick()
    const sent = cloneJson(
      store.changes.filter(({ key }) => key !== hooks.unfinishedKey() && !heldBack.has(key)),
    )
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
      if (!onFailure(toError(thrown), sent)) throw (lastError = thrown)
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

  // One save at a time, so that a server gets changes in the order they were made.
  let queue = Promise.resolve()
  function enqueue(): Promise<void> {
    const result = queue.then(send)
    queue = result.catch(() => {})
    return result
  }
  const commitUnasked = (): void => void enqueue().catch(() => {})

  async function commit(): Promise<void> {
    heldBack.clear()
    lastConflict.value = undefined
    await enqueue()
    // A save that was under way when this one was asked for has failed since.
    if (heldBack.size) throw lastError
  }
  const commitQuietly = (): void => void commit().catch(() => {})

  watch(
    () => store.changes,
    (changes) => {
      const pending = new Set(changes.map(({ key }) => key))
      for (const key of heldBack) if (!pending.has(key)) heldBack.delete(key)
      if (!changes.length) failure.value = undefined
      if (!conflict.value) lastConflict.value = undefined
    },
  )
  problems.follow(
    () => failure.value,
    () => commitQuietly,
  )

  return {
    sending,
    hasFailed: computed(() => !!failure.value || !!conflict.value),
    conflict,
    commit,
    commitQuietly,
    commitUnasked,
    release(key) {
      heldBack.delete(key)
      if (lastConflict.value?.key === key) lastConflict.value = undefined
    },
  }
}
