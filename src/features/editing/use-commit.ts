import { computed, shallowRef, watch, type Ref, type ShallowRef } from 'vue'
import { useErrorText } from '../../composables/use-error-text'
import { toError } from '../../query/errors'
import type { Key } from '../../query/types'
import type { EditableGrid } from './context'
import type { PendingCells } from './pending-cells'
import type { EditsStore, PendingChange } from './store'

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

/** What the edits offer to the code that saves them. */
export interface CommitHooks {
  store: EditsStore
  toChange: PendingCells['toChange']
  unfinishedKey(): Key | undefined
  findRows(keys: Key[]): (key: Key) => object | undefined
}

/** What a save leaves behind for the grid to show, and for the next save. */
export interface CommitState {
  sending: ShallowRef<PendingChange[]>
  failure: ShallowRef<Error | undefined>
  lastConflict: ShallowRef<Conflict | undefined>
  /** The rows whose changes are not sent again until someone asks. */
  heldBack: Set<Key>
  /** Shows that a save has failed, and why. */
  fail(reason: Error): void
}

export function useCommit(grid: EditableGrid, hooks: CommitHooks): Committer {
  const { kit, problems, text } = grid
  const { store } = hooks
  const errorText = useErrorText()
  const state: CommitState = {
    sending: shallowRef([]),
    failure: shallowRef(),
    lastConflict: shallowRef(),
    heldBack: new Set(),
    fail(cause) {
      failure.value = new Error(text('gridSaveFailed', { reason: errorText(cause) }), { cause })
    },
  }
  const { sending, failure, lastConflict, heldBack } = state
  const isPending = (key: Key | undefined): boolean => store.changes.some((change) => change.key === key)
  const conflict = computed(() => (isPending(lastConflict.value?.key) ? lastConflict.value : undefined))

  /** Code that does not arrive is a save that failed before anything was sent, so the changes stay pending. */
  async function send(): Promise<void> {
    if (!kit.value && store.changes.length) {
      await kit.load().catch((thrown) => {
        if (store.changes.length) state.fail(toError(thrown))
        throw thrown
      })
    }
    await kit.value?.sendChanges(grid, hooks, state)
  }

  let lastError: unknown
  // One save at a time, so that a server gets changes in the order they were made.
  let queue = Promise.resolve()
  function enqueue(): Promise<void> {
    const result = queue.then(send)
    queue = result.catch((thrown) => void (lastError = thrown))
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
