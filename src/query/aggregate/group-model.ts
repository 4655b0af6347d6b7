import type { Engine } from '../build-engine'
import { gallop } from '../gallop'
import { liveVersionOf } from '../live/delta'
import { readingsOf } from '../live/readings'
import { createSorter } from '../sort/radix'
import type { Json, Query, QueryOptions } from '../types'
import { forEachIndex, inChunks, type Work } from '../work'
import { nextLevel, sortMeasures, typedOptions, type KeyedLevel } from './group-level'
import type { Group, GroupPath } from './layout-types'
import { isKeyOrder, sortGroups } from './order-groups'
import { readBins, rowPartition, type Bins } from './read-bins'
import type { Matches } from './read-rows'
import type { Total } from './running-total'
import { renumber, type Partition } from './split-groups'
import { spellFigures, tally, type Tallied } from './tally'
import type { GroupRule, Measure } from './types'

export interface GroupQuery extends Pick<Query, 'filter' | 'sorting'> {
  /** Never empty. */
  groupBy: readonly GroupRule[]
  measures: readonly Measure[]
}

/** The groups of one rule, numbered in the order in which they are shown. */
export interface GroupLevel {
  /** The groups of parent `p` are those from `firsts[p]` up to `firsts[p + 1]`. The top level has one parent. */
  firsts: Uint32Array
  /** The rows of group `g` are the run of the model's `order` from `starts[g]` up to `starts[g + 1]`. */
  starts: Uint32Array
  keyOf(group: number): Json
  valuesOf(group: number): Json[]
  /** What its figures are made from, for mending to go on with. Missing once it has. */
  totalsOf?(group: number): Total[]
  /** Undefined when the parent has no group with that key. */
  find(parent: number, key: Json): number | undefined
}

/** Local rows in groups. It is filled from the top down, and what it holds never changes. */
export interface GroupModel {
  readonly query: GroupQuery
  /** What `today` and its like were taken from. */
  readonly filteredAt: Date
  /** For live rows: how the columns that the query names were read. */
  readonly readings: string | undefined
  /** The rows that match, once that is known. */
  total: number | undefined
  /** The levels that are worked out so far. */
  levels: readonly GroupLevel[]
  /** The row numbers, group by group and sorted within each. They come last. */
  order: Uint32Array | undefined
}

/** Where each group's run starts, and last where the final one ends. */
function* runStarts(count: number, sizeOf: (group: number) => number): Work<Uint32Array> {
  const starts = new Uint32Array(count + 1)
  yield* forEachIndex(count, (group) => (starts[group + 1] = starts[group] + sizeOf(group)))
  return starts
}

/** Adds up and orders the groups of a level, and renumbers its `ids` in that order. */
function* finishLevel(
  bins: Bins,
  level: KeyedLevel,
  parentCount: number,
  measures: readonly Measure[],
  options: QueryOptions,
): Work<GroupLevel> {
  const { rule, count, ranks, parents, sizes } = level
  const wanted = rule.sortBy ? [...measures, rule.sortBy] : measures
  const tallied = yield* tally(bins, level, wanted, options)
  const [sortFigures] = tallied.figures.splice(measures.length)
  let shown: ShownOrder | undefined
  if (!isKeyOrder(level)) {
    const sorter = yield* createSorter(count)
    yield* sortGroups(
      sorter,
      { ...level, rankOf: (group) => ranks[group], figures: sortFigures },
      options.locale,
    )
    yield* sorter.byWords(parents)
    const { order } = sorter
    const places = new Uint32Array(count)
    yield* forEachIndex(count, (place) => (places[order[place]] = place))
    yield* renumber(level.ids, places)
    shown = { order, places }
  }
  const children = new Uint32Array(parentCount)
  yield* forEachIndex(count, (group) => children[parents[group]]++)
  const firsts = yield* runStarts(parentCount, (parent) => children[parent])
  const starts = yield* runStarts(count, (group) => sizes[shown ? shown.order[group] : group])
  return levelOf(level, tallied, shown, firsts, starts)
}

/** From the order shown to the order of the keys, and back. */
interface ShownOrder {
  order: Uint32Array
  places: Uint32Array
}

// This stands apart so that its closures keep only these arrays alive, and none that has an entry for each row.
function levelOf(
  { type, keys, ranks }: KeyedLevel,
  { figures, totalsOf }: Tallied,
  shown: ShownOrder | undefined,
  firsts: Uint32Array,
  starts: Uint32Array,
): GroupLevel {
  return {
    firsts,
    starts,
    keyOf: (group) => type.spell(keys[ranks[shown ? shown.order[group] : group]]),
    valuesOf: (group) => spellFigures(figures, shown ? shown.order[group] : group),
    totalsOf: (group) => totalsOf(shown ? shown.order[group] : group),
    find(parent, key) {
      const value = type.parse(key)
      if (value === undefined) return undefined
      const end = firsts[parent + 1]
      const found = gallop(firsts[parent], end, (group) => type.compare(keys[ranks[group]], value) < 0)
      if (found < end && !type.compare(keys[ranks[found]], value)) return shown ? shown.places[found] : found
    },
  }
}

function distribute(
  sorted: Uint32Array | null,
  groupOfRow: Uint32Array,
  next: Uint32Array,
  order: Uint32Array,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i++) {
    const row = sorted ? sorted[i] : i
    order[next[groupOfRow[row]]++] = row
  }
}

/** Adds the levels of some rules to a model, from one pass over the rows. Returns the groups that the rows are then in. */
function* addLevels(
  model: GroupModel,
  matches: Matches,
  rules: readonly GroupRule[],
  parent: Partition | undefined,
  options: QueryOptions,
): Work<Partition> {
  const { measures } = model.query
  const wanted = [...measures, ...sortMeasures(rules)]
  const bins = yield* readBins(matches, { rules, measures: wanted, parent, keepsIds: true }, options)
  let partition = bins.parent
  for (const rule of rules) {
    const keyed: KeyedLevel = yield* nextLevel(bins, partition, rule, options)
    const level = yield* finishLevel(bins, keyed, partition.count, measures, options)
    model.levels = [...model.levels, level]
    partition = { count: keyed.count, ids: keyed.ids }
    yield 0
  }
  return yield* rowPartition(bins, partition, true)
}

function* fill(model: GroupModel, engine: Engine, depth: number): Work {
  const { filter, sorting, groupBy, measures } = model.query
  const { rows } = engine
  const options = typedOptions(engine, groupBy, measures)
  const subset = yield* engine.order({ filter })
  const total = (model.total = (subset ?? rows).length)
  const matches = { rows, subset }
  let partition = yield* addLevels(model, matches, groupBy.slice(0, depth + 1), undefined, options)
  if (groupBy.length > depth + 1)
    partition = yield* addLevels(model, matches, groupBy.slice(depth + 1), partition, options)

  const ids = partition.ids ?? new Uint32Array(total)
  const groupOfRow = subset ? new Uint32Array(rows.length) : ids
  if (subset) yield* forEachIndex(total, (position) => (groupOfRow[subset[position]] = ids[position]))
  const sorted = sorting?.length ? yield* engine.order({ filter, sorting }) : subset
  const order = new Uint32Array(total)
  const next = model.levels[groupBy.length - 1].starts.slice()
  yield* inChunks(total, (start, end) => distribute(sorted, groupOfRow, next, order, start, end))
  model.order = order
}

export function readingsFor({ rows, options }: Engine, query: GroupQuery): GroupModel['readings'] {
  if (!liveVersionOf(rows)) return undefined
  const { filter, sorting = [], groupBy, measures } = query
  return readingsOf(options, filter, [...sorting, ...groupBy, ...sortMeasures(groupBy), ...measures])
}

/**
 * An empty model, and the work that fills it: level by level, and then the rows, so that a first screen comes first.
 * `depth` is the number of levels that are open on that screen, whose keys are then read together.
 */
export function groupRows(engine: Engine, query: GroupQuery, depth = 0): { model: GroupModel; work: Work } {
  const model: GroupModel = {
    query,
    filteredAt: new Date(),
    readings: readingsFor(engine, query),
    total: undefined,
    levels: [],
    order: undefined,
  }
  return { model, work: fill(model, engine, depth) }
}

/** The numbers of a group and of those above it. Undefined when there is no such group, or its level is not there yet. */
export function findGroup({ levels }: Pick<GroupModel, 'levels'>, path: GroupPath): number[] | undefined {
  const ids: number[] = []
  for (const [depth, key] of path.entries()) {
    const id = levels.at(depth)?.find(ids.at(-1) ?? 0, key)
    if (id === undefined) return undefined
    ids.push(id)
  }
  return ids
}

/** The group that `ids` lead to. */
export function describeGroup({ levels }: Pick<GroupModel, 'levels'>, ids: readonly number[]): Group {
  const { firsts, starts, valuesOf } = levels[ids.length - 1]
  const [id, parent = 0] = ids.slice(-2).reverse()
  return {
    path: ids.map((one, depth) => levels[depth].keyOf(one)),
    count: starts[id + 1] - starts[id],
    values: valuesOf(id),
    place: id - firsts[parent],
    siblings: firsts[parent + 1] - firsts[parent],
  }
}

/** The row numbers of a group in order, or of all groups for an empty path. Shared with the model: never change them. */
export function rowsOfGroup(model: GroupModel, path: GroupPath): Uint32Array | undefined {
  const id = findGroup(model, path)?.at(-1)
  if (id === undefined) return path.length ? undefined : model.order
  const { starts } = model.levels[path.length - 1]
  return model.order?.subarray(starts[id], starts[id + 1])
}

/** The groups that a row lies in, and its place in the innermost. Undefined when it does not match, or is not placed yet. */
export function findRow(
  { levels, order }: Pick<GroupModel, 'levels' | 'order'>,
  row: number,
): { ids: number[]; place: number } | undefined {
  const index = order?.indexOf(row) ?? -1
  if (index < 0) return undefined
  const ids = levels.map(({ starts }) => gallop(0, starts.length, (group) => starts[group] <= index) - 1)
  return { ids, place: index - levels[ids.length - 1].starts[ids[ids.length - 1]] }
}
