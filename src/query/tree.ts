import { QueryError } from './errors'
import { checkRule } from './rules'
import type { FilterGroup, FilterRule, QueryOptions } from './types'

export function isGroup(node: FilterGroup | FilterRule): node is FilterGroup {
  return 'operands' in node
}

export function emptyTree(): FilterGroup {
  return { operator: 'and', operands: [] }
}

export function asGroup(node: FilterGroup | FilterRule): FilterGroup {
  return isGroup(node) ? node : { operator: 'and', operands: [node] }
}

/** The rules at every level, in reading order. */
export function rulesOf(group: FilterGroup): FilterRule[] {
  return group.operands.flatMap((operand) => (isGroup(operand) ? rulesOf(operand) : operand))
}

/** The fields that a filter names, and then those of some other rules, such as a sorting. They may repeat. */
export function fieldsOf(filter: FilterGroup | undefined, others?: readonly { field: string }[]): string[] {
  return [...(filter ? rulesOf(filter) : []), ...(others ?? [])].map(({ field }) => field)
}

function awaitsValue(rule: FilterRule, options: QueryOptions): boolean {
  try {
    return !checkRule(rule, options).values
  } catch (error) {
    // A mistake stays in the tree, for whatever runs it to report.
    if (error instanceof QueryError) return false
    throw error
  }
}

/** The tree without empty groups and rules that await a value; undefined when nothing is left. */
export function pruneFilter(tree: FilterGroup | undefined, options: QueryOptions): FilterGroup | undefined {
  const operands = tree?.operands.flatMap<FilterGroup | FilterRule>((operand) =>
    isGroup(operand) ? (pruneFilter(operand, options) ?? []) : awaitsValue(operand, options) ? [] : operand,
  )
  return operands?.length ? { operator: tree!.operator, operands } : undefined
}

/** Joins filters by `and`, leaving out the missing and the empty. */
export function joinFilters(...filters: (FilterGroup | null | undefined)[]): FilterGroup | undefined {
  const operands = filters.filter((filter): filter is FilterGroup => !!filter?.operands.length)
  return operands.length > 1 ? { operator: 'and', operands } : operands[0]
}
