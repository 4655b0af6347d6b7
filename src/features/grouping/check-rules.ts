import type { GridColumns } from '../../grid-core/columns/use-columns'
import { dormantRules } from '../../grid-core/filtering/dormant-rules'
import { parseGroupRule } from '../../query/aggregate/parse-aggregate'
import type { GroupRule } from '../../query/aggregate/types'
import { QueryError, quote, toError } from '../../query/errors'
import { makeSameGroups, mostLevels } from './store'

export interface CheckedRules {
  /** The rules that are in force. */
  rules: GroupRule[]
  /** Those whose columns are away. They stay stored, for when the columns come back. */
  dormant: GroupRule[]
  /** The first mistake. The rules beside it still apply. */
  error?: Error
}

export const isPath = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length > 0 &&
  value.every((key) => key === null || /string|boolean/.test(typeof key) || Number.isFinite(key))

export const isPathList = (value: unknown): boolean => Array.isArray(value) && value.every(isPath)

export const isLevelCount = (value: unknown): boolean =>
  value === Infinity || (Number.isInteger(value) && (value as number) >= 0)

/** Checks rules that come from a model, saved state or an address against the columns as they are now. */
export function checkRules(given: unknown, columns: GridColumns): CheckedRules {
  const checked: CheckedRules = { rules: [], dormant: [] }
  if (!Array.isArray(given))
    return { ...checked, error: new QueryError(`The grouping must be a list of rules, not ${quote(given)}.`) }
  const { has } = dormantRules(columns)
  const isAway = (field: unknown): boolean =>
    typeof field === 'string' && !columns.find(field) && has({ field, direction: 'asc' })
  // Until the first rows tell a column's type, a bucket or a sum cannot be called wrong for it.
  const awaitsType = (field: unknown): boolean =>
    !!columns.find(field as string)?.typeUnknown && !columns.sampleRows().length

  function add(rule: GroupRule): void {
    const total = rule?.sortBy?.field
    const usable = isAway(total) || awaitsType(total) ? { ...rule, sortBy: undefined } : rule
    const parsed = parseGroupRule(usable, columns.options.value)
    if (checked.rules.some((other) => makeSameGroups(other, parsed)))
      throw new QueryError(`The rows are grouped by "${parsed.field}" twice in the same way.`)
    if (checked.rules.length === mostLevels)
      throw new QueryError(`Rows can be grouped by at most ${mostLevels} rules.`)
    checked.rules.push(parsed)
  }

  for (const rule of given) {
    try {
      if (isAway(rule?.field) || (rule?.bucket && awaitsType(rule.field))) checked.dormant.push(rule)
      else add(rule)
    } catch (error) {
      checked.error ??= toError(error)
    }
  }
  return checked
}
