import {
  isRef,
  onScopeDispose,
  shallowReactive,
  shallowRef,
  toRaw,
  toValue,
  watch,
  type MaybeRefOrGetter,
} from 'vue'
import { quote } from '../../query/errors'
import { keyFields } from '../../query/keys'
import { afterFirstFrame } from '../../query/load-module'
import type { Key, PrimaryKey } from '../../query/types'
import { runSliced } from '../../query/work'
import type { Change } from '../../sources/types'
import { applyEach } from '../apply-each'
import { isServer } from '../environment'
import { onNextFrame } from '../next-frame'
import { createHistory, type History } from './history'
import { withNestedRows } from './nested-rows'
import { useBeat } from './use-beat'

export interface LiveRowsOptions {
  /** The field that identifies a row, or several. Give the grid the same. */
  primaryKey: PrimaryKey
  /** For a tree of nested rows: the field that holds a row's children. */
  childDataKey?: string
}

/** Reactive, so it must not be destructured. */
export interface LiveRows<Row> {
  /** For a grid's `data`: a new array in each frame that has changes. Assigning another array starts again from it. */
  rows: readonly Row[]
  /** Takes changes, which show in the next frame. Throws for those that cannot be made, after making the others. */
  apply(changes: readonly Change<Row>[]): void
  /** Puts the changes that wait for the next frame into `rows` now. */
  flush(): void
}

/** Each merge copies the array. At more rows a millisecond than this, the garbage collector falls behind. */
const rowsPerMs = 20_000
const frameMs = 16

/** Rows that take adds, updates and deletes by key, at any rate. A grid mends its results for just the changed rows. */
export function useLiveRows<Row extends object>(
  source: MaybeRefOrGetter<readonly Row[] | null | undefined>,
  options: LiveRowsOptions,
): LiveRows<Row> {
  const { primaryKey, childDataKey } = options ?? {}
  if (!keyFields(primaryKey).length)
    throw new TypeError('useLiveRows needs a `primaryKey`: the field that identifies a row.')

  const rows = shallowRef<readonly Row[]>([])
  let restsUntil = 0
  const frame = onNextFrame(() => (performance.now() < restsUntil ? schedule() : flush()))
  const beat = useBeat()
  /** The arrays that a grid's editing has made, and the changes that are in each. */
  const edited = new WeakMap<object, readonly unknown[]>()
  const hooks = {
    beat: beat.read,
    holds: (key: Key) => !!history.get(key),
    noteEdits: edited.set.bind(edited),
  }
  let history: History<Row>
  let stopIndexing: (() => void) | undefined

  function startFrom(given: readonly Row[] | null | undefined): void {
    if (!Array.isArray(given ?? [])) throw new TypeError(`Live rows must be an array, not ${quote(given)}.`)
    const roots = createHistory(toRaw(given ?? []).slice(), primaryKey, hooks)
    history = childDataKey ? withNestedRows(roots, primaryKey, childDataKey) : roots
    beat.stop()
    rows.value = history.merge()
    stopIndexing?.()
    if (isServer()) return
    // The first screen comes first. A mistake in the keys is thrown by `apply`.
    const index = (): unknown => (stopIndexing = runSliced(roots.indexing, { onDone() {}, onError() {} }))
    const timer = setTimeout(index, afterFirstFrame)
    stopIndexing = () => clearTimeout(timer)
  }

  /** Where the rest between merges outlasts a frame, to wait for a frame as well would only put the work off. */
  function schedule(): void {
    frame.request(
      rows.value.length > rowsPerMs * frameMs ? Math.max(0, restsUntil - performance.now()) : undefined,
    )
  }

  function flush(): void {
    frame.cancel()
    const merged = history.merge()
    if (merged === rows.value) return
    if (history.isSpent()) return startFrom(merged)
    restsUntil = performance.now() + Math.floor(merged.length / rowsPerMs)
    // Rows that come or go in bulk may bring other columns and types, which cannot wait.
    if (merged.length > 2 * rows.value.length) beat.stop()
    beat.keepUp(merged.length)
    rows.value = merged
  }

  function apply(changes: readonly Change<Row>[]): void {
    history.check()
    schedule()
    applyEach(changes, history.make)
  }

  /** The keys were free before the save. Since then the feed may have echoed an added row, or deleted another. */
  function applyEdits(changes: readonly Change<Row>[]): void {
    history.check()
    applyEach(changes, (change, key) => {
      if (change.type === 'add' ? !history.get(key) : history.get(key)) history.make(change, key)
    })
  }

  function assign(given: readonly Row[] | null | undefined): void {
    if (toRaw(given) === rows.value) return
    const changes = given && (edited.get(toRaw(given)) as Change<Row>[] | undefined)
    if (!changes) return startFrom(given)
    try {
      applyEdits(changes)
    } finally {
      flush()
    }
  }

  startFrom(toValue(source))
  if (isRef(source) || typeof source === 'function') watch(source, assign, { flush: 'sync' })
  onScopeDispose(() => {
    frame.cancel()
    beat.stop()
    stopIndexing?.()
  }, true)

  return shallowReactive({
    get rows() {
      return rows.value
    },
    set rows(given) {
      assign(given)
    },
    apply,
    flush,
  })
}
