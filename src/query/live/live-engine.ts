import type { Engine, RowOrder } from '../build-engine'
import { withDataTypes } from '../infer'
import { createLightEngine } from '../light-engine'
import { planFilter } from '../plan'
import { compilePlan } from '../predicate'
import { rowComparer, sortKeysOf } from '../sort/sort-keys'
import { fieldsOf } from '../tree'
import type { Query, QueryOptions } from '../types'
import { runSliced, type Work } from '../work'
import { deltaBetween } from './delta'
import { mendOrder } from './mend-order'
import { isNextVersion } from './next-version'
import { readingsOf } from './readings'

/** The latest order of each recent query, with the version of the rows that it belongs to. The oldest comes first. */
type Results = Map<string, { rows: readonly unknown[]; order: Uint32Array; missed: number }>

const mostResults = 3
/** A result that is not asked for in so many versions goes, since it keeps rows alive that have been replaced. */
const mostMissed = 60
/** Long enough for the changes of a frame, which are then drawn in that frame. */
const mendingSliceMs = 24

const resultsOfEngine = /* @__PURE__ */ new WeakMap<Engine, Results>()

const finished = (order: Uint32Array): RowOrder => ({
  order,
  ready: order.length,
  total: order.length,
  done: true,
  progress: 1,
})

/** An engine over one version of live rows. A query that an engine before it has answered is mended, not run again. */
export function createLiveEngine(
  rows: readonly unknown[],
  given: QueryOptions<never>,
  before?: Engine,
): Engine {
  const fresh = createLightEngine(rows as never[], given)
  const follows = before && isNextVersion(before, fresh)
  const results: Results = (follows && resultsOfEngine.get(before)) || new Map()
  for (const [id, result] of results) if (++result.missed > mostMissed) results.delete(id)

  function prepare({ filter, sorting = [] }: Query) {
    const options = withDataTypes(rows, given as QueryOptions, fieldsOf(filter, sorting))
    const plan = planFilter(filter, options)
    const readings = readingsOf(options, filter, sorting)
    // The same query means something else after midnight, or once new rows have changed how a column is read.
    const id = JSON.stringify([plan, sorting, readings], (name, value) =>
      name === 'column' ? value.field : typeof value === 'bigint' ? `${value}` : value,
    )

    function keep(order: Uint32Array | null): void {
      results.delete(id)
      if (order) results.set(id, { rows, order, missed: 0 })
      for (const oldest of results.keys()) if (results.size > mostResults) results.delete(oldest)
    }

    const known = results.get(id)
    const delta = known && deltaBetween(known.rows, rows)
    if (!delta) return { keep }
    const { removed, changedTo, firstAdded } = delta
    // Beyond that share, a sort is faster than so many searches.
    if (removed.length + changedTo.length + rows.length - firstAdded > rows.length / 4 + 1000) return { keep }
    const keys = sortKeysOf(sorting, options)
    const rules = { test: plan && compilePlan(plan, options), compare: rowComparer(keys) }
    return { keep, mending: mendOrder(known.order, delta, rules) }
  }

  const engine: Engine = {
    ...fresh,
    *order(query): Work<Uint32Array | null> {
      const { keep, mending } = prepare(query)
      const order = yield* mending ?? fresh.order(query)
      keep(order)
      return order
    },
    run(query, options = {}) {
      const { keep, mending } = prepare(query)
      function note(result: RowOrder): RowOrder {
        if (result.done) keep(result.order)
        return result
      }
      function onUpdate(result: RowOrder): void {
        note(result)
        options.onUpdate?.(result)
      }
      if (!mending) {
        const running = fresh.run(query, { ...options, onUpdate })
        note(running.result)
        return running
      }

      let result: RowOrder = { order: null, ready: 0, total: undefined, done: false, progress: 0 }
      let hasReturned = false
      const cancel = runSliced(mending, {
        get sliceMs() {
          return options.sync ? Infinity : (options.sliceMs ?? (hasReturned ? undefined : mendingSliceMs))
        },
        onDone: (order) => (hasReturned ? onUpdate(finished(order)) : (result = note(finished(order)))),
        onError(error) {
          if (!hasReturned || !options.onError) throw error
          options.onError(error)
        },
      })
      hasReturned = true
      return { result, cancel }
    },
  }
  resultsOfEngine.set(engine, results)
  return engine
}
