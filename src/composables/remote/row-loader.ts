import { shallowRef, triggerRef } from 'vue'
import { toError } from '../../query/errors'
import type { Key } from '../../query/types'
import { outdateSharedRequests } from '../../sources/shared-requests'
import type { LoadHints, LoadResult } from '../../sources/types'
import { emptyRange, overlap, wholeChunks, type IndexRange } from '../ranges'
import type { CachePool, PooledCache } from './cache-pool'
import { createLateTotal } from './late-total'
import { patched, type Patch } from './patched'
import { planRequest, type Need } from './plan-request'
import { readRows, type Reading } from './read-source'
import { createRowCache } from './row-cache'
import { createRowCount } from './row-count'
import type { RemoteSettings, RemoteStatus } from './types'

export type Answer<Row> = LoadResult<Row> & { skip: number }

export interface LoaderOptions<Row> {
  keyOf(row: Row): Key | undefined
  /** Answers to start from, such as those that a server rendered. */
  answers?: readonly Answer<Row>[]
  onAnswer?(answer: Answer<Row>): void
  /** Shares `cacheSize` with other loaders. */
  pool?: CachePool
  /** False leaves a total that does not come with the rows to whoever starts from the answers. */
  counts?: boolean
}

/** The rows of one query, by their position among all that match. What it tells is reactive. */
export interface RowLoader<Row> extends RemoteStatus {
  /** An answer has come. */
  readonly ready: boolean
  /** How far rows have been seen to go. */
  readonly length: number
  /** The rows have come without their total, which is on its way. */
  readonly counting: boolean
  rowAt(position: number): Row | undefined
  rowByKey(key: Key): Row | undefined
  loaded(): [start: number, end: number][]
  /** Says which rows are needed now. A jump away from the loaded ones is debounced, unless `now` is set. */
  want(need: Need, now?: boolean): void
  /** Replaces each cached row, or drops it for undefined. An answer that is on its way may be older, and gets the same. */
  patch(change: Patch<Row>): void
  /** Resolves once nothing is awaited: the rows are there, the request has failed, or the loader is stopped. */
  settled(): Promise<void>
  /** The same, and the total is there too, or will not come. */
  counted(): Promise<void>
  /** Aborts for good. The rows can still be read. */
  stop(): void
}

/** Sends one request for rows at a time, and none until `want` is called. */
export function createRowLoader<Row>(
  reading: Reading<Row>,
  settings: RemoteSettings,
  { keyOf, answers = [], onAnswer, pool, counts = true }: LoaderOptions<Row>,
): RowLoader<Row> {
  const cache = createRowCache(keyOf)
  const count = createRowCount()
  const rowChanges = shallowRef()
  const lateTotal = createLateTotal(reading, (total) => {
    count.state(total)
    triggerRef(rowChanges)
    proceed()
  })
  const loading = shallowRef(false)
  const failure = shallowRef<{ error: Error; asked: IndexRange; wanted: IndexRange }>()
  const waiting: (() => void)[] = []
  let need: Need = { range: emptyRange, around: emptyRange }
  let request: { asked: IndexRange; controller: AbortController; patches: Patch<Row>[] } | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  let cutAt = 0
  let isReady = false
  let isStopped = false
  // Each is spent once, so that neither a table that never holds still nor a broken server keeps the loader going.
  let mayRepair = true
  let mayFetchAhead = true

  const plan = (range: IndexRange): IndexRange | undefined =>
    planRequest(range, need, cache, count, settings, cutAt)
  const tracked = <T>(value: T): T => (void rowChanges.value, value)

  const pooled: PooledCache = {
    parent: reading.query.parent ?? null,
    size: cache.size,
    trim(size) {
      const dropped = cache.trim(
        need.isPage ? need.around : wholeChunks(need.around, settings.chunkSize),
        size,
      )
      if (dropped.length) triggerRef(rowChanges)
      return dropped
    },
  }

  function outdate(): void {
    cache.outdate(need.range)
    count.doubt()
    lateTotal.reset()
  }

  function accept({ skip, ...result }: Answer<Row>): void {
    const isShifted = mayRepair && (count.contradicts(skip, result) || cache.hasMoved(skip, result.rows))
    if (isShifted) outdate()
    count.note(skip, result)
    lateTotal.note(result)
    cache.put(skip, result)
    // The rows in view must all be from after the shift.
    if (isShifted && plan(need.range)) cache.outdate(need.range)
    if (pool) pool.use(pooled)
    else pooled.trim(settings.cacheSize)
    mayRepair &&= !isShifted
    mayFetchAhead = isReady = true
    triggerRef(rowChanges)
  }

  /** Later rows that were loaded apart from these may have moved since, so they are loaded again, going on from these. */
  function outdateLater({ skip, rows, continued }: Answer<Row>, { after, before }: LoadHints): void {
    const end = skip + rows.length
    const isApart = after ? continued : before && !continued
    if (isApart && (cache.isFresh(end) || cache.hasMoved(skip, rows))) cache.outdateFrom(skip)
  }

  async function send(asked: IndexRange): Promise<void> {
    const controller = new AbortController()
    const { patches } = (request = { asked, controller, patches: [] as Patch<Row>[] })
    try {
      const hints = { count: false, ...cache.cursorFor(asked) }
      const result = await readRows(reading, asked.start, asked.end - asked.start, controller.signal, hints)
      if (controller.signal.aborted) return
      const rows = result.rows.map((row) => patched(row, patches))
      const answer = { skip: asked.start, ...result, rows }
      const reached = asked.start + result.rows.length
      cutAt = reached < asked.end ? reached : 0
      outdateLater(answer, hints)
      accept(answer)
      onAnswer?.(answer)
    } catch (thrown) {
      if (controller.signal.aborted) return
      mayFetchAhead = false
      // Rows that nobody is waiting for are asked for again when they are needed.
      if (plan(need.range)) failure.value = { error: toError(thrown), asked, wanted: need.range }
    }
    request = undefined
    proceed()
  }

  function proceed(): void {
    const isOn = !isStopped && !failure.value
    const awaited = isOn ? plan(need.range) : undefined
    if (isOn && !request && !timer) {
      const next = awaited ?? (mayFetchAhead ? plan(need.around) : undefined)
      if (next) void send(next)
    }
    // Last, since a single connection answers in turn.
    if (isOn && counts && !awaited) lateTotal.start()
    loading.value = !!awaited
    if (!awaited) for (const resolve of waiting.splice(0)) resolve()
  }

  function stopTimer(): void {
    clearTimeout(timer)
    timer = undefined
  }
  function abort(): void {
    request?.controller.abort()
    request = undefined
  }
  function isNearRows({ start, end }: IndexRange): boolean {
    return cache.isFresh(start - 1) || cache.isFresh(start) || cache.isFresh(end)
  }
  const settled = (): Promise<void> =>
    new Promise((resolve) => (loading.value ? waiting.push(resolve) : resolve()))
  const counted = (): Promise<void> => settled().then(lateTotal.settled)

  answers.forEach(accept)

  return {
    get loading() {
      return loading.value
    },
    get error() {
      return failure.value?.error
    },
    get ready() {
      return tracked(isReady)
    },
    get total() {
      return tracked(count.total())
    },
    get length() {
      return tracked(count.length())
    },
    get counting() {
      return lateTotal.isPending
    },
    rowAt: (position) => tracked(cache.at(position)),
    rowByKey: (key) => tracked(cache.byKey(key)),
    loaded: () => tracked(cache.ranges()),
    settled,
    counted,
    want(next, now) {
      need = next
      mayRepair = true
      // The error's own notice resizes the viewport, so only leaving the failed rows altogether ends a failure.
      if (failure.value && !overlap(failure.value.wanted, need.range)) failure.value = undefined
      if (request && !overlap(request.asked, need.around)) abort()
      stopTimer()
      if (!now && !request && !isNearRows(need.range)) {
        timer = setTimeout(() => {
          stopTimer()
          proceed()
        }, settings.debounce)
      }
      proceed()
    },
    retry() {
      if (!failure.value || isStopped) return
      const { asked } = failure.value
      failure.value = undefined
      stopTimer()
      void send(asked)
      proceed()
    },
    refresh() {
      outdateSharedRequests()
      abort()
      stopTimer()
      outdate()
      failure.value = undefined
      mayRepair = true
      triggerRef(rowChanges)
      proceed()
      return counted()
    },
    patch(change) {
      cache.map(change)
      request?.patches.push(change)
      triggerRef(rowChanges)
    },
    stop() {
      isStopped = true
      pool?.remove(pooled)
      lateTotal.reset()
      abort()
      stopTimer()
      proceed()
    },
  }
}
