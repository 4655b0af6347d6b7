import type { Key } from '../../query/types'

export interface PooledCache {
  /** The row whose children it holds; null for the roots. */
  parent: Key | null
  size(): number
  /** Drops rows that are not in view until `size` are left, and gives their positions. */
  trim(size: number): number[]
}

/** Several caches under one bound: the levels of a tree. */
export interface CachePool {
  /** Makes a cache the most recently used one, and drops rows of the least recently used until all fit. */
  use(cache: PooledCache): void
  remove(cache: PooledCache): void
}

export function createCachePool(
  limit: number,
  onDrop: (parent: Key | null, positions: number[]) => void,
): CachePool {
  const caches = new Set<PooledCache>()
  return {
    use(used) {
      caches.delete(used)
      caches.add(used)
      let excess = -limit
      for (const cache of caches) excess += cache.size()
      for (const cache of caches) {
        if (excess <= 0) return
        const dropped = cache.trim(Math.max(0, cache.size() - excess))
        excess -= dropped.length
        if (dropped.length) onDrop(cache.parent, dropped)
        if (!cache.size()) caches.delete(cache)
      }
    },
    remove: (cache) => void caches.delete(cache),
  }
}
