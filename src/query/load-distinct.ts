import type { Engine } from './build-engine'
import type { DistinctValues } from './distinct'
import { withDataTypes } from './infer'
import { loadModule } from './load-module'
import { columnOf } from './rules'
import type { FilterGroup } from './types'
import { runAsync } from './run-async'
import { type Work } from './work'

/** A column's values among the engine's rows that a filter leaves. Only a menu asks, so the code loads on demand. */
export async function loadDistinct(
  engine: Engine,
  field: string,
  filter?: FilterGroup,
  signal?: AbortSignal,
): Promise<DistinctValues> {
  const { distinctValues } = await loadModule(() => import('./distinct'))
  function* work(): Work<DistinctValues> {
    const options = withDataTypes(engine.rows, engine.options, [field])
    const column = columnOf(field, options)
    return yield* distinctValues(engine.rows, yield* engine.order({ filter }), column, options)
  }
  return runAsync(work(), signal)
}
