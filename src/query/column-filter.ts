import { asGroup, emptyTree, rulesOf } from './tree'
import type { FilterGroup, FilterRule } from './types'

/** The one field that all of an operand's rules test, if there is one. */
export function soleField(operand: FilterGroup | FilterRule): string | undefined {
  const [first, ...others] = rulesOf(asGroup(operand))
  return others.every(({ field }) => field === first.field) ? first?.field : undefined
}

/** The part of a tree that concerns one column alone. */
export function columnFilterOf(tree: FilterGroup, field: string): FilterGroup {
  const operands = tree.operands.filter((operand) => soleField(operand) === field)
  if (operands.length > 1) return { operator: tree.operator, operands }
  return operands.length ? asGroup(operands[0]) : emptyTree()
}

export function withColumnFilter(
  tree: FilterGroup,
  field: string,
  filter: FilterGroup | FilterRule | null,
): FilterGroup {
  const place = tree.operands.findIndex((operand) => soleField(operand) === field)
  const operands = tree.operands.filter((operand) => soleField(operand) !== field)
  const group = filter && asGroup(filter)
  if (group?.operands.length) operands.splice(place < 0 ? operands.length : place, 0, group)
  return { operator: tree.operator, operands }
}
