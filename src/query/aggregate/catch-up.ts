import type { Engine } from '../build-engine'
import { deltaBetween } from '../live/delta'
import type { Work } from '../work'
import { groupRows, readingsFor, type GroupModel, type GroupQuery } from './group-model'
import type mend from './mend/mend-groups'

/** The whole model of one version of live rows. */
export interface GroupedVersion {
  rows: readonly unknown[]
  model: GroupModel
}

/** With more groups, their objects would take tens of megabytes, and listing them nearly as long as starting afresh. */
export const mostMendedGroups = 50_000

let mendGroups: typeof mend | undefined

/** Until the code for mending has arrived, or if it never does, groups are worked out afresh. */
export async function loadMending(): Promise<void> {
  // Only speed is lost, and the next call asks again.
  mendGroups ??= (await import('./mend/mend-groups').catch(() => undefined))?.default
}

/** The whole model of an engine's rows. `earlier` answers the same query with the same options, and is used up. */
export function* catchUp(
  engine: Engine,
  query: GroupQuery,
  earlier: GroupedVersion | undefined,
): Work<GroupModel> {
  const delta =
    earlier &&
    earlier.model.readings === readingsFor(engine, query) &&
    deltaBetween(earlier.rows, engine.rows)
  const mended = delta && mendGroups && (yield* mendGroups(earlier.model, delta, engine.options))
  if (mended) return mended
  const { model, work } = groupRows(engine, query, query.groupBy.length)
  yield* work
  return model
}
