import { buildEngine, type Engine } from './build-engine'
import type { DistinctValues } from './distinct'
import * as fastAlgorithms from './fast-algorithms'
import { loadDistinct } from './load-distinct'
import type { FilterGroup, QueryOptions } from './types'

export type { Engine, RowOrder } from './build-engine'

export interface FullEngine extends Engine {
  distinct(field: string, filter?: FilterGroup, signal?: AbortSignal): Promise<DistinctValues>
}

export function createEngine<Row>(rows: readonly Row[], options: QueryOptions<Row>): FullEngine {
  const engine = buildEngine(rows, options, fastAlgorithms)
  return { ...engine, distinct: (...args) => loadDistinct(engine, ...args) }
}
