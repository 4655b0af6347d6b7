import type { Engine } from '../build-engine'
import { withDataTypes } from '../infer'
import type { QueryOptions } from '../types'
import { forEachIndex, type Work } from '../work'
import type { KeyType, Value } from './group-key'
import { keyOrder } from './order-groups'
import { parseGroupRule, parseMeasure } from './parse-aggregate'
import type { Bins } from './read-bins'
import { splitGroups, type Partition, type Split } from './split-groups'
import type { GroupRule, Measure } from './types'

/** The groups of one rule, numbered by parent and then by key. Its `ids` are by bin. */
export interface KeyedLevel extends Split {
  /** The number of rows in each. */
  sizes: Uint32Array
  rule: GroupRule
  type: KeyType
  /** The key of each rank. */
  keys: Value[]
  keyOrder: Uint32Array | undefined
}

/** The engine's options with the types that its rows tell. Throws a `QueryError` for a rule or measure that they rule out. */
export function typedOptions(
  { rows, options }: Pick<Engine, 'rows' | 'options'>,
  groupBy: readonly GroupRule[],
  measures: readonly Measure[],
): QueryOptions {
  const fields = [...groupBy, ...sortMeasures(groupBy), ...measures].map(({ field }) => field)
  const typed = withDataTypes(rows, options, fields)
  for (const rule of groupBy) parseGroupRule(rule, typed)
  for (const measure of measures) parseMeasure(measure, typed)
  return typed
}

/** The figures that some rules are sorted by. */
export const sortMeasures = (rules: readonly GroupRule[]): Measure[] =>
  rules.flatMap(({ sortBy }) => sortBy ?? [])

/** Divides groups of bins by the next rule that the bins were read for. */
export function* nextLevel(
  bins: Bins,
  parent: Partition,
  rule: GroupRule,
  options: QueryOptions,
): Work<KeyedLevel> {
  const [{ reader, rank }] = bins.keys.splice(0, 1)
  const keys = yield* rank()
  const split = yield* splitGroups(parent, keys)
  const sizes = new Uint32Array(split.count)
  yield* forEachIndex(bins.count, (bin) => (sizes[split.ids[bin]] += bins.sizes[bin]))
  return {
    ...split,
    sizes,
    rule,
    type: reader.type,
    keys: keys.values,
    keyOrder: yield* keyOrder(bins.rows, rule, reader, keys, options),
  }
}
