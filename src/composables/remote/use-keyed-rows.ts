import { onScopeDispose, shallowRef, triggerRef, watch } from 'vue'
import { toError } from '../../query/errors'
import { loadModule } from '../../query/load-module'
import type { Key, PrimaryKey, QueryOptions } from '../../query/types'
import type { DataSource } from '../../sources/types'
import { isServer } from '../environment'
import { patched, type Patch } from './patched'

export interface KeyedRowsInput<Row> {
  source(): DataSource<Row, PrimaryKey>
  primaryKey(): PrimaryKey | undefined
  options(): QueryOptions<Row>
  keyOf(row: Row): Key | undefined
  /** Reactive: the row, if it is loaded anyway. */
  cached(key: Key): Row | undefined
  batchSize: number
}

export interface KeyedRows<Row> {
  readonly error: Error | undefined
  /** Reactive. A row that was once asked for stays, whatever the query. `held` is the row, if the caller has it. */
  get(key: Key, held?: Row): Row | undefined
  patch(change: Patch<Row>): void
  /** Fetches the rows again that are still asked for, and keeps the old ones until then. */
  refresh(): void
}

/** Pinned and edited rows, which need not be among those that are loaded. */
export function useKeyedRows<Row>(input: KeyedRowsInput<Row>): KeyedRows<Row> {
  const rows = new Map<Key | undefined, Row | undefined>()
  /** Found, not found, or on their way. */
  const asked = new Set<Key>()
  const queue: Key[] = []
  const changes = shallowRef()
  const error = shallowRef<Error>()
  let controller = new AbortController()
  /** For each request on its way, the patches since it left. */
  const missed = new Set<Patch<Row>[]>()

  async function fetchQueued(primaryKey: PrimaryKey): Promise<void> {
    const keys = queue.splice(0)
    const { signal } = controller
    const patches: Patch<Row>[] = []
    missed.add(patches)
    try {
      const { readByKey } = await loadModule(() => import('./grid-reads'))
      const reading = { source: input.source(), query: {} }
      const found = await readByKey(reading, primaryKey, keys, input.options(), {
        batchSize: input.batchSize,
        signal,
      })
      for (const key of keys) rows.delete(key)
      for (const row of found.flat()) rows.set(input.keyOf(row), patched(row, patches))
      triggerRef(changes)
    } catch (thrown) {
      if (!signal.aborted) error.value = toError(thrown)
    }
    missed.delete(patches)
  }

  function refresh(): void {
    controller.abort()
    controller = new AbortController()
    asked.clear()
    queue.length = 0
    error.value = undefined
    triggerRef(changes)
  }
  watch(input.source, () => {
    rows.clear()
    refresh()
  })
  onScopeDispose(() => controller.abort())

  return {
    get error() {
      return error.value
    },
    get(key, held) {
      void changes.value
      if (held) {
        // It stands in while the row is fetched, once the caller has dropped it.
        rows.set(key, held)
        asked.delete(key)
        return held
      }
      const cached = input.cached(key)
      const primaryKey = input.primaryKey()
      if (cached) rows.set(key, cached)
      else if (!asked.has(key) && !isServer() && primaryKey && queue.push(key) === 1)
        queueMicrotask(() => fetchQueued(primaryKey))
      asked.add(key)
      return rows.get(key)
    },
    patch(change) {
      for (const [key, row] of rows) rows.set(key, row && change(row))
      for (const patches of missed) patches.push(change)
      triggerRef(changes)
    },
    refresh,
  }
}
