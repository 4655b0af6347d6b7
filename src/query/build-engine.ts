import type { fromEarlier } from './from-earlier'
import { withDataTypes } from './infer'
import { cloneJson } from './json'
import { planFilter, type Plan } from './plan'
import { compilePlan } from './predicate'
import type { quickTextTest } from './quick-text-test'
import type { createResultCache, ResultCache } from './result-cache'
import { scanRows } from './scan'
import { firstRows } from './sort/first-rows'
import type { sieveFor } from './sort/sieves'
import { sortKeysOf, type SortKey } from './sort/sort-keys'
import type { sortRows } from './sort/sort-rows'
import { fieldsOf } from './tree'
import type { Query, QueryOptions } from './types'
import { runSliced, type Work } from './work'

export interface RowOrder {
  /** Row numbers by position, or null when every row stays where it is. Shared with the engine: never change it. */
  order: Uint32Array | null
  /** How many leading positions are final. */
  ready: number
  /** The number of matching rows, once it is known. */
  total: number | undefined
  done: boolean
  /** An estimate, from 0 to 1. */
  progress: number
}

export interface RunOptions {
  /** How many leading positions to find before the rest. */
  firstScreen?: number
  /** Finishes before returning, however long that takes. */
  sync?: boolean
  /** How long a slice lasts. */
  sliceMs?: number
  /** Gets each state after the one that `run` returns. */
  onUpdate?(result: RowOrder): void
  /** Gets an error from a later slice. One from the first is thrown. */
  onError?(error: unknown): void
}

export interface Run {
  result: RowOrder
  cancel(): void
}

export interface Engine {
  rows: readonly unknown[]
  options: QueryOptions
  run(query: Pick<Query, 'filter' | 'sorting'>, options?: RunOptions): Run
  /** The query's whole order as work, for pipelines with steps of their own. */
  order(query: Pick<Query, 'filter' | 'sorting'>): Work<Uint32Array | null>
}

/** What makes many rows fast. It is read anew at each step, so it may be replaced while the engine works. */
export interface Algorithms {
  sortRows: typeof sortRows
  createResultCache?: typeof createResultCache
  fromEarlier?: typeof fromEarlier
  sieveFor?: typeof sieveFor
  quickTextTest?: typeof quickTextTest
}

/** What a run knows so far. */
interface Draft extends Pick<RowOrder, 'order' | 'ready' | 'total'> {
  expectedSteps: number
}

/** One query, as the engine works on it. */
export interface Job {
  rows: readonly unknown[]
  options: QueryOptions
  plan: Plan | undefined
  /** Names the sorting; empty for rows in their own order. */
  sortId: string
  firstScreen: number
  draft: Draft
  /** Filters some rows, or all, and puts the matches in the draft as they are found. */
  scan(among: Uint32Array | null): Work<Uint32Array>
  /** The matches in the rows' own order. */
  matches(): Work<Uint32Array | null>
}

/** So few rows are done at once even on a busy machine, so that a small grid never shows a busy state. */
const fewRows = 2000
/** Fewer are done in one long slice, sooner than placeholders could be drawn. With more, short slices let frames by. */
const manyRows = 20_000
/** Further down than this, picking out the leading rows is no faster than sorting them all. */
const largestFirstScreen = 1000
const updateEveryMs = 100

const newDraft = (): Draft => ({ order: new Uint32Array(), ready: 0, total: undefined, expectedSteps: 1 })

/** Queries over rows that do not change: it remembers results, so changed rows need a new engine. */
export function buildEngine<Row>(
  rows: readonly Row[],
  given: QueryOptions<Row>,
  algorithms: Algorithms,
): Engine {
  let cache: ResultCache | undefined
  let options: QueryOptions = given

  function* sortMatches({ plan, firstScreen, draft, matches }: Job, keys: SortKey[]): Work<Uint32Array> {
    const stepsPerRow = keys.reduce((sum, key) => sum + (key.text || key.compareRows ? 30 : 10), 2)
    const scanned = plan ? rows.length : 0
    draft.expectedSteps = scanned + rows.length * stepsPerRow
    const subset = yield* matches()
    const total = (draft.total = (subset ?? rows).length)
    draft.expectedSteps = scanned + total * stepsPerRow
    if (firstScreen > 0 && firstScreen <= largestFirstScreen && firstScreen * 4 < total) {
      draft.order = yield* firstRows(rows, subset, keys, Math.ceil(firstScreen), algorithms)
      draft.ready = draft.order.length
    }
    return yield* algorithms.sortRows(rows, subset, keys)
  }

  function* resultOf(
    plan: Plan | undefined,
    sorting?: Query['sorting'],
    firstScreen = 0,
    draft = newDraft(),
  ): Work<Uint32Array | null> {
    const keys = sortKeysOf(sorting, options)
    const sortId = keys.length ? JSON.stringify(sorting) : ''
    if (!plan && !sortId) return null
    const job: Job = {
      rows,
      options,
      plan,
      sortId,
      firstScreen,
      draft,
      scan: (among) =>
        scanRows(rows, among, compilePlan(plan!, options, algorithms.quickTextTest), (order, ready) =>
          Object.assign(draft, { order, ready }),
        ),
      matches: () => resultOf(plan),
    }
    draft.expectedSteps = rows.length
    const order =
      (cache && algorithms.fromEarlier && (yield* algorithms.fromEarlier(job, cache))) ??
      (yield* sortId ? sortMatches(job, keys) : job.scan(null))
    cache ??= algorithms.createResultCache?.()
    cache?.add({ plan, sortId, order })
    return order
  }

  function* orderOf(
    { filter, sorting }: Query,
    firstScreen?: number,
    draft?: Draft,
  ): Work<Uint32Array | null> {
    options = withDataTypes(rows, options, fieldsOf(filter, sorting))
    // Plans are remembered, and the caller may go on to change its tree.
    return yield* resultOf(planFilter(cloneJson(filter), options), sorting, firstScreen, draft)
  }

  function run(query: Query, { firstScreen = 40, sync, sliceMs, onUpdate, onError }: RunOptions = {}): Run {
    const atOnce = sync || (sliceMs === undefined && rows.length <= fewRows)
    const draft = newDraft()
    let result: RowOrder | undefined
    let updatedAt = 0
    function publish(next: RowOrder): void {
      const isFirst = !result
      result = next
      updatedAt = performance.now()
      if (!isFirst) onUpdate?.(next)
    }
    const cancel = runSliced(orderOf(query, atOnce ? 0 : firstScreen, draft), {
      sliceMs: atOnce ? Infinity : (sliceMs ?? (rows.length > manyRows ? 3 : 30)),
      onPause(steps) {
        const { order, ready, total, expectedSteps } = draft
        const fillsScreen = result && result.ready < firstScreen && ready > result.ready
        if (result && !fillsScreen && total === result.total && performance.now() - updatedAt < updateEveryMs)
          return
        const progress = Math.max(result?.progress ?? 0, Math.min(0.99, steps / expectedSteps))
        publish({ order, ready, total, done: false, progress })
      },
      onDone(order) {
        const total = (order ?? rows).length
        publish({ order, ready: total, total, done: true, progress: 1 })
      },
      onError(error) {
        if (!result || !onError) throw error
        onError(error)
      },
    })
    return { result: result!, cancel }
  }

  return { rows, options: given, run, order: orderOf }
}
