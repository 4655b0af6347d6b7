import { computed, nextTick, shallowReactive, shallowRef, watch, type Ref, type ShallowRef } from 'vue'
import { useErrorText } from '../../composables/use-error-text'
import { toError } from '../../query/errors'
import { cloneJson } from '../../query/json'
import { liveVersionOf } from '../../query/live/delta'
import type { Key } from '../../query/types'
import type { EditableGrid } from './context'
import { forgetRows } from './forget-rows'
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
  cells: PendingCells
  unfinished: { key?: Key }
  findRows(keys: Key[]): (key: Key) => object | undefined
}

/** What a save leaves behind for the grid to show, and for the next save. */
export interface CommitState {
  sending: ShallowRef<PendingChange[]>
  failure: ShallowRef<Error | undefined>
  /** The rows whose changes are not sent again until someone asks, with the conflict if that is why. */
  heldBack: Map<Key, Conflict | undefined>
  /** One save at a time, so that a server gets changes in the order they were made. */
  queue: Promise<unknown>
  lastError?: unknown
}

/** The two ways in which a save ends. */
export interface CommitOutcomes {
  /** Shows that a save has failed, and why. */
  fail(reason: Error): void
  /** Drops what has been saved from the pending changes. */
  settle(saved: PendingChange[]): void
}

// A named store outlives its grid, and the next grid must not send again what is unanswered.
const stateByStore = /* @__PURE__ */ new WeakMap<EditsStore, CommitState>()

export function useCommit(grid: EditableGrid, hooks: CommitHooks): Committer {
  const { props, emit, source: rows, features, kit, problems, text } = grid
  const { store, cells } = hooks
  const errorText = useErrorText()
  const state: CommitState = stateByStore.get(store) ?? {
    sending: shallowRef([]),
    failure: shallowRef(),
    heldBack: shallowReactive(new Map()),
    queue: Promise.resolve(),
  }
  stateByStore.set(store, state)
  const { sending, failure, heldBack } = state
  const conflict = computed(() => store.changes.map(({ key }) => heldBack.get(key)).find(Boolean))

  function fail(cause: Error): void {
    failure.value = new Error(text('gridSaveFailed', { reason: errorText(cause) }), { cause })
  }

  function settle(saved: PendingChange[]): void {
    store.settle(saved)
    const deleted = saved.flatMap(({ type, key }) => (type === 'delete' ? [key] : []))
    forgetRows(features, deleted)
  }

  async function send(): Promise<void> {
    // The last commit's `update:data` must have come back as a prop, or this one would start from older rows.
    await nextTick()
    if (!store.changes.length) return
    if (!kit.value) {
      // What nothing saves or checks does not wait for the network, since the grid might be gone by then.
      const isChecked = props.detectConflicts || Array.isArray(props.primaryKey) || liveVersionOf(props.data)
      if (rows.value.withChanges && !props.save && !isChecked) {
        const sent = cloneJson(store.changes)
        const changes = sent.map(cells.toChange)
        emit('update:data', rows.value.withChanges(changes))
        settle(sent)
        return emit('committed', changes)
      }
      // Code that does not arrive is a save that failed before anything was sent, so the changes stay pending.
      await kit.load().catch((thrown) => {
        if (store.changes.length) fail(toError(thrown))
        throw thrown
      })
    }
    await kit.value?.sendChanges(grid, hooks, state, { fail, settle })
  }

  function enqueue(): Promise<void> {
    const result = state.queue.then(send)
    state.queue = result.catch((thrown) => (state.lastError = thrown))
    return result
  }

  async function commit(): Promise<void> {
    heldBack.clear()
    await enqueue()
    // A save that was under way when this one was asked for has failed since.
    if (heldBack.size) throw state.lastError
  }
  const commitQuietly = (): void => void commit().catch(() => {})

  watch(
    () => store.changes,
    (changes) => {
      const pending = new Set(changes.map(({ key }) => key))
      for (const key of heldBack.keys()) if (!pending.has(key)) heldBack.delete(key)
      if (!changes.length) failure.value = undefined
    },
    { immediate: true },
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
    commitUnasked: enqueue,
    release: (key) => heldBack.delete(key),
  }
}
