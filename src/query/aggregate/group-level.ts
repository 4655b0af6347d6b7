import type { Engine } from '../build-engine'
import { withDataTypes } from '../infer'
import type { QueryOptions } from '../types'
import type { Work } from '../work'
import { keyEncoder, type KeyEncoder } from './encode-keys'
import { keyReader, type KeyType, type Value } from './group-key'
import { keyOrder } from './order-groups'
import { parseGroupRule, parseMeasure } from './parse-aggregate'
import { readRows, type ColumnPass, type Matches } from './read-rows'
import { splitGroups, type Partition, type Split } from './split-groups'
import type { GroupRule, Measure } from './types'

/** The groups of one rule, numbered by parent and then by key. */
export interface KeyedLevel extends Split {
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
  const fields = [...groupBy, ...groupBy.flatMap(({ sortBy }) => sortBy ?? []), ...measures].map(
    ({ field }) => field,
  )
  const typed = withDataTypes(rows, options, fields)
  for (const rule of groupBy) parseGroupRule(rule, typed)
  for (const measure of measures) parseMeasure(measure, typed)
  return typed
}

/** Reads the keys of some rules, and whatever `more` read, in one pass over the rows. */
export function* readKeys(
  matches: Matches,
  rules: readonly GroupRule[],
  options: QueryOptions,
  more: readonly ColumnPass[] = [],
): Work<KeyEncoder[]> {
  const encoders = rules.map((rule) => keyEncoder(matches, keyReader(rule, options), options.locale))
  yield* readRows(matches, [...encoders.map(({ pass }) => pass), ...more])
  return encoders
}

/** `encoder` holds the rule's keys, if they have been read. */
export function* groupLevel(
  matches: Matches,
  parent: Partition,
  rule: GroupRule,
  encoder: KeyEncoder | undefined,
  options: QueryOptions,
): Work<KeyedLevel> {
  const { reader, finish } = encoder ?? (yield* readKeys(matches, [rule], options))[0]
  const keys = yield* finish()
  return {
    ...(yield* splitGroups(parent, keys)),
    rule,
    type: reader.type,
    keys: keys.values,
    keyOrder: yield* keyOrder(matches.rows, rule, reader, keys, options),
  }
}
