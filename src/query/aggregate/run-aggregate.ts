import type { Engine } from '../build-engine'
import { createEngine } from '../engine'
import { ownLimits } from '../run-query'
import { createSorter } from '../sort/radix'
import type { Json, QueryOptions } from '../types'
import { finish, forEachIndex, type Work } from '../work'
import { nextLevel, sortMeasures, typedOptions, type KeyedLevel } from './group-level'
import { isKeyOrder, sortGroups } from './order-groups'
import { parseAggregateQuery } from './parse-aggregate'
import { readBins } from './read-bins'
import { spellFigures, tally } from './tally'
import type { AggregateGroup, AggregateQuery, AggregateResult } from './types'

type Level = Omit<KeyedLevel, 'ids'>

/** The rank of the key that a group of the last level has at some level. */
function rankAt(levels: readonly Level[], depth: number, group: number): number {
  for (let level = levels.length - 1; level > depth; level--) group = levels[level].parents[group]
  return levels[depth].ranks[group]
}

/** Answers a query that has been checked, in work that can be paused. */
export function* aggregateWork(
  engine: Pick<Engine, 'rows' | 'options' | 'order'>,
  { filter, groupBy, measures, skip = 0, take = Infinity }: AggregateQuery,
): Work<AggregateResult> {
  const options = typedOptions(engine, groupBy, measures)
  const matches = { rows: engine.rows, subset: yield* engine.order({ filter }) }
  const wanted = take ? [...measures, ...sortMeasures(groupBy)] : []
  const bins = yield* readBins(matches, { rules: groupBy, measures: wanted }, options)
  const levels: Level[] = []
  let partition = bins.parent
  for (const rule of groupBy) {
    const { ids, ...level }: KeyedLevel = yield* nextLevel(bins, partition, rule, options)
    levels.push(level)
    partition = { count: level.count, ids }
  }
  const total = partition.count
  const taken = Math.min(take, total - skip)
  const groups: AggregateGroup[] = []
  if (taken <= 0) return { groups, total }

  const { figures } = yield* tally(bins, partition, wanted, options)
  const sortFigures = figures.splice(measures.length)
  let order: Uint32Array | undefined
  if (!levels.every(isKeyOrder)) {
    const sorter = yield* createSorter(total)
    for (const [depth, level] of [...levels.entries()].reverse()) {
      const rankOf = (group: number): number => rankAt(levels, depth, group)
      yield* sortGroups(
        sorter,
        { ...level, rankOf, figures: level.rule.sortBy && sortFigures.pop() },
        options.locale,
      )
    }
    order = sorter.order
  }

  const sizes = levels.at(-1)?.sizes ?? [(matches.subset ?? matches.rows).length]
  yield* forEachIndex(taken, (index) => {
    const group = order ? order[skip + index] : skip + index
    groups.push({
      key: levels.map(({ type, keys }, depth): Json => type.spell(keys[rankAt(levels, depth, group)])),
      count: sizes[group],
      values: spellFigures(figures, group),
    })
  })
  return { groups, total }
}

/** Filters and groups rows, and works out figures for each group. Throws a `QueryError` for a mistake in the query. */
export function runAggregate<Row>(
  rows: readonly Row[],
  query: AggregateQuery,
  options: QueryOptions<NoInfer<Row>>,
): AggregateResult {
  return finish(aggregateWork(createEngine(rows, options), parseAggregateQuery(query, ownLimits(options))))
}
