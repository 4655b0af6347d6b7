import { QueryError, quote } from './errors'
import { isRecord } from './json'
import { checkRule, columnOf } from './rules'
import type { FilterGroup, FilterRule, Json, Query, QueryLimits, QueryOptions, SortRule } from './types'

type Limit = Exclude<keyof QueryLimits, 'groupings' | 'measures'>

export const defaultLimits: Record<Limit, number> = {
  depth: 32,
  rules: 1000,
  listValues: 10_000,
  valueLength: 10_000,
  take: 10_000,
}

export function refuse(what: string, expected: string, value: unknown): never {
  throw new QueryError(`${what} must be ${expected}, not ${quote(value)}.`)
}

export function objectOf(value: unknown, what: string): Record<string, unknown> {
  if (!isRecord(value)) refuse(what, 'an object', value)
  return value
}

function checkLimit(name: Limit, amount: number, what: string, options: QueryOptions): void {
  const limit = options.limits?.[name] ?? defaultLimits[name]
  if (amount > limit) {
    throw new QueryError(
      `The query has more than ${limit.toLocaleString('en')} ${what} (the limit "${name}").`,
    )
  }
}

export function parseFilter(input: unknown, options: QueryOptions): FilterGroup {
  let rules = 0
  let emptyGroups = 0
  let listValues = 0

  function parseRule(node: Record<string, unknown>): FilterRule {
    checkLimit('rules', ++rules, 'rules', options)
    const { field, condition, value } = node as unknown as FilterRule
    const items = Array.isArray(value) ? value : [value]
    if (Array.isArray(value) && condition !== 'between') {
      checkLimit('listValues', (listValues += value.length), 'list values', options)
    }
    for (const item of items) {
      if (typeof item === 'string') checkLimit('valueLength', item.length, 'characters in a value', options)
    }
    const rule: FilterRule = { field, condition }
    const { operand } = checkRule({ field, condition, value }, options).condition
    if (operand !== 'none' && value !== undefined) {
      rule.value = Array.isArray(value) ? Array.from(value, (item): Json => item ?? null) : value
    }
    for (const flag of ['ignoreCase', 'ignoreAccents'] as const) {
      const given = node[flag]
      if (typeof given === 'boolean') rule[flag] = given
      else if (given != null) refuse(`\`${flag}\` on "${field}"`, 'true or false', given)
    }
    return rule
  }

  function parseGroup({ operator, operands }: Record<string, unknown>, depth: number): FilterGroup {
    checkLimit('depth', depth, 'levels of groups', options)
    if (operator !== 'and' && operator !== 'or') refuse("A group's `operator`", '"and" or "or"', operator)
    if (!Array.isArray(operands)) refuse("A group's `operands`", 'a list', operands)
    if (!operands.length) checkLimit('rules', ++emptyGroups, 'empty groups', options)
    return {
      operator,
      operands: Array.from(operands, (operand) => {
        const node = objectOf(operand, 'An operand')
        return 'operands' in node || !('field' in node) ? parseGroup(node, depth + 1) : parseRule(node)
      }),
    }
  }

  return parseGroup(objectOf(input, '`filter`'), 1)
}

export function parseSorting(input: unknown, options: QueryOptions): SortRule[] {
  if (!Array.isArray(input)) refuse('`sorting`', 'a list', input)
  checkLimit('rules', input.length, 'sort rules', options)
  const byField = new Map<string, SortRule>()
  for (const item of input) {
    const { field: given, direction } = objectOf(item, 'A sort rule')
    const { field } = columnOf(given, options)
    if (direction !== 'asc' && direction !== 'desc')
      refuse(`The direction of "${field}"`, '"asc" or "desc"', direction)
    // A second rule for a field could never change the order.
    if (!byField.has(field)) byField.set(field, { field, direction })
  }
  return [...byField.values()]
}

/** Checks JSON from storage, a URL or a request, and returns a copy with only the keys of a query. */
export function parseQuery<Row>(input: unknown, options: QueryOptions<Row>): Query {
  const given = objectOf(input, 'A query')
  const { filter, sorting, parent, treeFilterMode } = given
  const query: Query = {}
  if (filter != null) query.filter = parseFilter(filter, options)
  if (sorting != null) query.sorting = parseSorting(sorting, options)
  for (const name of ['skip', 'take'] as const) {
    const count = given[name] as number | undefined
    if (count == null) continue
    if (!Number.isSafeInteger(count) || count < 0) refuse(`\`${name}\``, 'a whole number from 0', count)
    query[name] = count
  }
  checkLimit('take', query.take ?? 0, 'rows to take', options)
  if (typeof parent === 'string') checkLimit('valueLength', parent.length, 'characters in `parent`', options)
  else if (parent != null && !Number.isFinite(parent)) refuse('`parent`', 'a key or null', parent)
  if (parent !== undefined) query.parent = parent as Query['parent']
  if (treeFilterMode != null) {
    const modes = ['withAncestors', 'withDescendants', 'matchesOnly'] as const
    query.treeFilterMode =
      modes.find((mode) => mode === treeFilterMode) ??
      refuse('`treeFilterMode`', modes.join(' or '), treeFilterMode)
  }
  return query
}
