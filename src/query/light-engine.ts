// The engine of a grid. Neither a small table nor the first screen of a large one needs the fast algorithms, so they
// load on demand. Until they arrive, or if they never do, a plain sort gives the same rows.
import { buildEngine, type Algorithms, type Engine } from './build-engine'
import { afterFirstFrame } from './load-module'
import { plainSort } from './sort/plain-sort'
import { rowComparer } from './sort/sort-keys'
import type { QueryOptions } from './types'

/** With fewer rows, the plain algorithms take no time that anyone would notice. */
const worthLoading = 500

const algorithms: Algorithms = {
  *sortRows(rows, subset, keys) {
    const order = subset?.slice() ?? new Uint32Array(rows.length).map((_, index) => index)
    const compare = rowComparer(keys)
    for (const steps of plainSort(order, (a, b) => compare(rows[a], rows[b]))) {
      yield steps
      if (hasArrived()) return yield* algorithms.sortRows(rows, subset, keys)
    }
    return order
  },
}

const hasArrived = (): boolean => !!algorithms.fromEarlier

const loadAlgorithms = (): unknown =>
  import('./fast-algorithms').then(
    (fast) => Object.assign(algorithms, fast),
    // Only speed is lost, and the next engine asks again.
    () => {},
  )

export function createLightEngine<Row>(rows: readonly Row[], options: QueryOptions<Row>): Engine {
  if (!hasArrived() && rows.length > worthLoading) setTimeout(loadAlgorithms, afterFirstFrame)
  return buildEngine(rows, options, algorithms)
}
