import type { DistinctValues } from './distinct'
import { loadModule } from './load-module'
import { withDataTypes } from './infer'
import { cloneJson } from './json'
import type { narrows } from './narrowing'
import { planFilter, type Plan } from './plan'
import { compilePlan } from './predicate'
import { createResultCache } from './result-cache'
import { columnOf } from './rules'
import { keepAmong, scanRows } from './scan'
import { firstRows } from './sort/first-rows'
import { sortKeysOf } from './sort/sort-keys'
import type { sortRows } from './sort/sort-rows'
import { rulesOf } from './tree'
import type { FilterGroup, Query, QueryOptions } from './types'
import { runAsync, runSliced, type Work } from './work'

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
  run(query: Pick<Query, 'filter' | 'sorting'>, options?: RunOptions): Run
  /** The query's whole order as work, for pipelines with steps of their own. */
  order(query: Pick<Query, 'filter' | 'sorting'>): Work<Uint32Array | null>
  distinct(field: string, filter?: FilterGroup, signal?: AbortSignal): Promise<DistinctValues>
}

/** The steps that have a fast way for many rows, and a plain one that takes less code. */
export interface Algorithms {
  sortRows: typeof sortRows
  narrows: typeof narrows
}

/** What a run knows so far. */
interface Draft extends Pick<RowOrder, 'order' | 'ready' | 'total'> {
  expectedSteps: number
}

/** So few rows are done at once even on a busy machine, so that a small grid never shows a busy state. */
const fewRows = 2000
/** Fewer are done in one long slice, sooner than placeholders could be drawn. With more, short slices let frames by. */
const manyRows = 20_000
/** Further down than this, picking out the leading rows is no faster than sorting them all. */
const largestFirstScreen = 1000
const updateEveryMs = 100

const newDraft = (): Draft => ({ order: new Uint32Array(), ready: 0, total: undefined, expectedSteps: 1 })

const showIn = (draft: Draft) => (order: Uint32Array, ready: number) => Object.assign(draft, { order, ready })

/** Queries over rows that do not change: it remembers results, so changed rows need a new engine. */
export function buildEngine<Row>(
  rows: readonly Row[],
  given: QueryOptions<Row>,
  algorithms: Algorithms,
): Engine {
  const cache = createResultCache((next, last) => algorithms.narrows(next, last, given))
  let options: QueryOptions = given

  function planOf(filter: FilterGroup | undefined, otherFields: string[]): Plan | undefined {
    options = withDataTypes(rows, options, [
      ...(filter ? rulesOf(filter) : []).map(({ field }) => field),
      ...otherFields,
    ])
    // Plans are remembered, and the caller may go on to change its tree.
    return planFilter(cloneJson(filter), options)
  }

  function* matching(plan: Plan | undefined, sortId: string, draft?: Draft): Work<Uint32Array | null> {
    const base = cache.find(plan, sortId)
    if (!plan || base?.isExact) return base?.order ?? null
    if (draft) draft.expectedSteps = (base?.order ?? rows).length
    const order = yield* scanRows(
      rows,
      base?.order ?? null,
      compilePlan(plan, options),
      draft && showIn(draft),
    )
    cache.add({ plan, sortId, order })
    return order
  }

  function* orderOf(
    { filter, sorting }: Query,
    firstScreen = 0,
    draft = newDraft(),
  ): Work<Uint32Array | null> {
    const plan = planOf(filter, sorting?.map(({ field }) => field) ?? [])
    const keys = sortKeysOf(sorting, options)
    const sortId = keys.length ? JSON.stringify(sorting) : ''
    // Filtering a sorted result keeps it sorted.
    const sorted = sortId && cache.find(plan, sortId)
    if (!sortId || (sorted && (sorted.isExact || sorted.order.length < rows.length / 8))) {
      return yield* matching(plan, sortId, draft)
    }
    if (sorted) {
      // Rows are read several times faster in their own order, so only the first screen is looked for in this one.
      const leading = sorted.order.subarray(0, Math.min(firstScreen * 250, rows.length / 16))
      draft.expectedSteps = leading.length + rows.length * 1.2
      yield* scanRows(rows, leading, compilePlan(plan!, options), showIn(draft))
      const order = yield* keepAmong(sorted.order, (yield* matching(plan, ''))!, rows.length)
      cache.add({ plan, sortId, order })
      return order
    }

    const stepsPerRow = keys.reduce((sum, key) => sum + (key.text || key.compareRows ? 30 : 10), 2)
    const scanned = plan ? rows.length : 0
    draft.expectedSteps = scanned + rows.length * stepsPerRow
    const subset = yield* matching(plan, '')
    const total = (draft.total = (subset ?? rows).length)
    draft.expectedSteps = scanned + total * stepsPerRow
    if (firstScreen > 0 && firstScreen <= largestFirstScreen && firstScreen * 4 < total) {
      draft.order = yield* firstRows(rows, subset, keys, Math.ceil(firstScreen))
      draft.ready = draft.order.length
    }
    const order = yield* algorithms.sortRows(rows, subset, keys)
    cache.add({ plan, sortId, order })
    return order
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

  const distinct: Engine['distinct'] = async (field, filter, signal) => {
    // Only a menu asks for this, so a grid's first chunk does without it.
    const { distinctValues } = await loadModule(() => import('./distinct'))
    function* work(): Work<DistinctValues> {
      const plan = planOf(filter, [field])
      const column = columnOf(field, options)
      return yield* distinctValues(rows, yield* matching(plan, ''), column, options)
    }
    return runAsync(work(), signal)
  }

  return {
    run,
    order: (query) => orderOf(query),
    distinct,
  }
}
