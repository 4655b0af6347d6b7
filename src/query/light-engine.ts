// The engine of a grid. Neither a small table nor the first screen of a large one needs the fast algorithms, so they
// load on demand. Until they arrive, or if they never do, plain ones give the same rows.
import { buildEngine, type Algorithms, type Engine } from './build-engine'
import { sameJson } from './json'
import { mergeSort } from './sort/merge'
import { rowComparer } from './sort/sort-keys'
import type { QueryOptions } from './types'

/** With fewer rows, the plain algorithms take no time that anyone would notice. */
const worthLoading = 500

let fast: Algorithms | undefined

const algorithms: Algorithms = {
  narrows: (next, last, options) =>
    fast ? fast.narrows(next, last, options) : !last || sameJson(next, last),
  *sortRows(rows, subset, keys) {
    if (!fast) {
      const order = subset?.slice() ?? new Uint32Array(rows.length).map((_, index) => index)
      const compare = rowComparer(keys)
      for (const steps of mergeSort(order, (a, b) => compare(rows[a], rows[b]))) {
        yield steps
        if (fast) break
      }
      if (!fast) return order
    }
    return yield* fast.sortRows(rows, subset, keys)
  },
}

export function createLightEngine<Row>(rows: readonly Row[], options: QueryOptions<Row>): Engine {
  if (!fast && rows.length > worthLoading)
    import('./fast-algorithms').then(
      (loaded) => (fast = loaded),
      // Only speed is lost, and the next engine asks again.
      () => {},
    )
  return buildEngine(rows, options, algorithms)
}
