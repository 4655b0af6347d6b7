import type { Plan } from './plan'

export interface CachedResult {
  plan: Plan | undefined
  /** Names the sorting; empty for rows in their own order. */
  sortId: string
  order: Uint32Array
}

export interface ResultCache {
  /** The most recently used first. */
  results: CachedResult[]
  add(result: CachedResult): void
}

const mostResults = 8
/** 12 MB. The newest result is kept whatever its size, since whoever asked for it holds it anyway. */
const mostRowNumbers = 3_000_000

/** Recent results, for a narrower filter to start from. */
export function createResultCache(): ResultCache {
  return {
    results: [],
    add(result) {
      let size = 0
      this.results = [result, ...this.results.filter(({ order }) => order !== result.order)].filter(
        ({ order }, i) => (size += order.length) <= (i ? mostRowNumbers : Infinity) && i < mostResults,
      )
    },
  }
}
