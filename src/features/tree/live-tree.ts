// What a tree can keep when its rows come from `useLiveRows`.
import { arrange, type Arrangement, type TreeData } from '../../query/hierarchy/arrange'
import { buildHierarchy, type Hierarchy } from '../../query/hierarchy/hierarchy'
import { keyReader } from '../../query/keys'
import { deltaBetween, liveVersions } from '../../query/live/delta'
import type { HierarchyOptions, Query } from '../../query/types'
import type { Work } from '../../query/work'

/** Whether every row is still there, under the same parent, and no other. */
function hasSameLinks(
  before: readonly object[],
  after: readonly object[],
  options: HierarchyOptions,
): boolean {
  const delta = before === after ? undefined : deltaBetween(before, after)
  if (!delta || delta.removed.length || delta.firstAdded < after.length) return false
  return [options.primaryKey, options.foreignKey]
    .map(keyReader)
    .every((read) => delta.changedTo.every((row) => read(before[row]) === read(after[row])))
}

/** As `buildHierarchy`. `before` must have been built with the same options. */
export function* nextHierarchy(
  data: readonly object[],
  options: HierarchyOptions,
  before: Hierarchy<object> | undefined,
): Work<Hierarchy<object>> {
  if (!liveVersions.has(data) || options.childDataKey) return yield* buildHierarchy(data, options)
  const kept =
    before && hasSameLinks(before.rows, data, options) ? before : yield* buildHierarchy(data, options)
  // Over the live array itself, and not a copy, the engine mends its results.
  return { ...kept, rows: data }
}

/** What each arrangement of live rows was made from. */
const inputsOf = /* @__PURE__ */ new WeakMap<Arrangement['links'], unknown[]>()

/** As `arrange`. It gives `before` if no change has touched the hierarchy, the matches or the order. */
export function* nextArrangement(data: TreeData, query: Query, before?: Arrangement): Work<Arrangement> {
  const { engine, hierarchy } = data
  if (!liveVersions.has(engine.rows)) return yield* arrange(data, query)
  const matches = yield* engine.order({ filter: query.filter })
  const order = yield* engine.order({ sorting: query.sorting })
  const inputs = [hierarchy.links, query, matches, order]
  if (before && inputsOf.get(before.links)?.every((input, i) => input === inputs[i])) return before
  const arrangement = yield* arrange(data, query)
  inputsOf.set(arrangement.links, inputs)
  return arrangement
}
