// Only live rows need this, so it loads on demand.
import type { RowsDelta } from '../../live/delta'
import { mergeSort } from '../../sort/merge'
import { rowComparer, sortKeysOf } from '../../sort/sort-keys'
import type { QueryOptions } from '../../types'
import { forEachIndex, type Work } from '../../work'
import { mostMendedGroups } from '../catch-up'
import type { Value } from '../group-key'
import type { GroupLevel, GroupModel } from '../group-model'
import { addValue, emptyTotal, isLost, mapKey, removeValue } from '../running-total'
import { changedMatches } from './changed-matches'
import { countRow, levelReader, treeOf, type GroupNode, type LevelReader } from './group-tree'
import { arrangeRuns, mendRuns } from './mend-runs'

/** Mending changes the tree, so it belongs to the newest model alone, and to none while it is being changed. */
const trees = /* @__PURE__ */ new WeakMap<GroupModel, GroupNode>()

function dropEmpty(parent: GroupNode): void {
  for (const { count, key } of parent.children ?? []) if (!count) parent.byKey?.delete(mapKey(key))
  parent.children = parent.children?.filter(({ count }) => count)
}

/** The groups of each level that have rows, after a level that holds the root. */
function* listLevels(root: GroupNode, depth: number): Work<GroupNode[][]> {
  const levels = [[root]]
  while (levels.length <= depth) {
    const [parents, nodes] = [levels[levels.length - 1], [] as GroupNode[]]
    yield* forEachIndex(parents.length, (index) => {
      if (parents[index].isChanged) dropEmpty(parents[index])
      for (const child of parents[index].children ?? []) nodes.push(child)
    })
    levels.push(nodes)
  }
  return levels
}

const firstRowOf = ({ children, start }: GroupNode): number => (children ? firstRowOf(children[0]) : start)

/** A total that could not follow the change, as when its least value has gone, is counted again from the group's rows. */
function* settleFigures(
  node: GroupNode,
  reader: LevelReader,
  rows: readonly unknown[],
  order: Uint32Array,
): Work {
  for (const [at, { needs, count }] of reader.columns.entries()) {
    if (!isLost(node.totals[at], needs)) continue
    const [total, start] = [emptyTotal(needs), firstRowOf(node)]
    yield* forEachIndex(node.count, (i) => count(total, rows[order[start + i]], addValue))
    node.totals[at] = total
  }
  node.figures = reader.figures.map(({ column, of }) => of(node.totals[column]))
  yield 1
}

function* sortChildren(parent: GroupNode, { compare }: LevelReader): Work {
  const { children = [] } = parent
  const order = new Uint32Array(children.length).map((_, index) => index)
  yield* mergeSort(order, (a, b) => compare(children[a], children[b]))
  parent.children = children.map((_, place) => children[order[place]])
  yield children.length
}

function runningSum(nodes: readonly GroupNode[], sizeOf: (node: GroupNode) => number): Uint32Array {
  const sums = new Uint32Array(nodes.length + 1)
  nodes.forEach((node, index) => (sums[index + 1] = sums[index] + sizeOf(node)))
  return sums
}

/** A level as it is now, which later changes of the tree leave alone. */
function levelOf(
  parents: GroupNode[],
  nodes: GroupNode[],
  reader: LevelReader,
  measures: number,
): GroupLevel {
  const [keys, figures] = [nodes.map(({ key }) => key), nodes.map((node) => node.figures)]
  const { type } = reader
  const types = reader.figures.slice(0, measures).map((figure) => figure.type)
  const firsts = runningSum(parents, ({ children }) => children?.length ?? 0)
  const known = new Map<number, Map<Value, number>>()
  return {
    firsts,
    starts: runningSum(nodes, ({ count }) => count),
    keyOf: (group) => type.spell(keys[group]),
    valuesOf: (group) => types.map(({ spell }, at) => spell(figures[group][at])),
    find(parent, key) {
      const first = firsts[parent]
      const groups =
        known.get(parent) ??
        new Map(keys.slice(first, firsts[parent + 1]).map((own, place) => [mapKey(own), first + place]))
      known.set(parent, groups)
      const value = type.parse(key)
      return value === undefined ? undefined : groups.get(mapKey(value))
    },
  }
}

/**
 * The model of the rows after a change, from the whole model of those before it and the options that it was made with.
 * A model can be mended once. Undefined when it has to be worked out afresh.
 */
export default function* mendGroups(
  model: GroupModel,
  delta: RowsDelta,
  given: QueryOptions,
): Work<GroupModel | undefined> {
  const { filter, sorting, groupBy, measures } = model.query
  const kept = trees.get(model)
  trees.delete(model)
  if (!model.order || model.levels.reduce((sum, { starts }) => sum + starts.length, 0) > mostMendedGroups)
    return undefined
  const changes = yield* changedMatches(delta, filter, given, model.filteredAt)
  if (!changes) return undefined
  const { gone, come, options } = changes
  // A sort strategy orders groups by the first row of each key, which any change may replace.
  if (
    groupBy.some(
      ({ field, bucket }) => !bucket && sortKeysOf([{ field, direction: 'asc' }], options)[0]?.compareRows,
    )
  )
    return undefined
  const readers = groupBy.map((rule) => levelReader(rule, measures, options))
  const root = kept ?? (yield* treeOf(model, readers))
  if (!root) return undefined

  const arrivals = new Map<GroupNode, number[]>()
  yield* forEachIndex(come.length, (i) => {
    const leaf = countRow(root, readers, delta.after[come[i]], 1, addValue)
    if (!arrivals.get(leaf)?.push(come[i])) arrivals.set(leaf, [come[i]])
  })
  yield* forEachIndex(gone.length, (i) => countRow(root, readers, delta.before[gone[i]], -1, removeValue))

  const depth = groupBy.length
  const unsorted = yield* listLevels(root, depth)
  const compareRows = rowComparer(sortKeysOf(sorting, options))
  const runs = yield* mendRuns(model.order, delta, unsorted[depth], arrivals, compareRows)
  if (!runs) return undefined
  for (const [level, reader] of readers.entries()) {
    for (const node of unsorted[level + 1])
      if (node.isChanged) yield* settleFigures(node, reader, delta.after, runs)
  }
  for (const [level, nodes] of unsorted.entries()) {
    const reader = readers.at(level)
    for (const node of nodes) {
      if (reader && (node.hasGrown || (node.isChanged && reader.rule.sortBy)))
        yield* sortChildren(node, reader)
      node.isChanged = node.hasGrown = false
    }
  }

  const sorted = yield* listLevels(root, depth)
  const mended: GroupModel = {
    ...model,
    total: root.count,
    levels: readers.map((reader, level) =>
      levelOf(sorted[level], sorted[level + 1], reader, measures.length),
    ),
    order: yield* arrangeRuns(runs, sorted[depth]),
  }
  trees.set(mended, root)
  return mended
}
