import { buildEngine, type Engine } from './build-engine'
import * as fastAlgorithms from './fast-algorithms'
import type { QueryOptions } from './types'

export type { Engine, RowOrder } from './build-engine'

export function createEngine<Row>(rows: readonly Row[], options: QueryOptions<Row>): Engine {
  return buildEngine(rows, options, fastAlgorithms)
}
