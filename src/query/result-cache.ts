import type { Plan } from './plan'

export interface CachedResult {
  plan: Plan | undefined
  /** Names the sorting; empty for rows in their own order. */
  sortId: string
  order: Uint32Array
}

export interface ResultCache {
  /** The smallest result in that order which is sure to hold every row that the plan matches. */
  find(plan: Plan | undefined, sortId: string): (CachedResult & { isExact: boolean }) | undefined
  add(result: CachedResult): void
}

const mostResults = 8
/** 12 MB. The newest result is kept whatever its size, since whoever asked for it holds it anyway. */
const mostRowNumbers = 3_000_000

/** Recent results, for a narrower filter to start from. */
export function createResultCache(
  narrows: (next: Plan | undefined, last: Plan | undefined) => boolean,
): ResultCache {
  let results: CachedResult[] = []
  function add(result: CachedResult): void {
    let size = 0
    results = [result, ...results.filter((other) => other !== result)].filter(
      ({ order }, i) => (size += order.length) <= (i ? mostRowNumbers : Infinity) && i < mostResults,
    )
  }
  return {
    add,
    find(plan, sortId) {
      const found = results
        .filter((result) => result.sortId === sortId)
        .sort((a, b) => a.order.length - b.order.length)
        .find((result) => narrows(plan, result.plan))
      if (!found) return undefined
      add(found)
      return { ...found, isExact: narrows(found.plan, plan) }
    },
  }
}
