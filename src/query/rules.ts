import { conditionsFor, findCondition, type Condition } from './conditions'
import { QueryError, quote } from './errors'
import type { TypedColumn } from './primitives'
import type { DataType, FilterRule, QueryColumn, QueryOptions } from './types'
import { isRuleValue } from './values'

export interface CheckedRule {
  column: TypedColumn
  condition: Condition
  /** None, one, two or a list. Undefined while the rule waits for its value. */
  values: unknown[] | undefined
}

const examples: Partial<Record<DataType, string>> = {
  string: 'text',
  boolean: 'true or false',
  date: 'a date such as "2024-04-15"',
  dateTime: 'an instant such as "2024-04-15T13:05:00Z"',
  time: 'a time such as "13:05:00"',
}

const isMissing = (value: unknown): boolean => value == null || value === ''

export function columnOf(field: unknown, options: QueryOptions): QueryColumn {
  const column = options.columns.find((other) => other.field === field)
  if (!column) throw new QueryError(`Unknown field ${quote(field)}.`)
  return column
}

function checkAs(column: TypedColumn, { field, condition: name, value }: FilterRule): CheckedRule | string {
  const { dataType } = column
  const condition = findCondition(column, name)
  if (!condition) {
    const known = conditionsFor(column).map((other) => other.name)
    return `Unknown condition ${quote(name)} for the ${dataType} column "${field}". It has: ${known.join(', ')}.`
  }
  const { operand } = condition
  if (operand === 'none') return { column, condition, values: [] }
  if (isMissing(value)) return { column, condition, values: undefined }

  const subject = `The condition "${name}" on "${field}"`
  const values = operand === 'single' ? [value] : value
  if (!Array.isArray(values) || (operand === 'range' && values.length !== 2)) {
    return `${subject} takes ${operand === 'range' ? '[low, high]' : 'a list'}, not ${quote(value)}.`
  }
  const wrong = values.find((item) => !isMissing(item) && !isRuleValue(item, dataType))
  if (wrong !== undefined) return `${subject} takes ${examples[dataType] ?? 'a number'}, not ${quote(wrong)}.`
  const message = condition.validate?.(value!)
  if (message) return `${subject} cannot take ${quote(value)}: ${message}`
  return { column, condition, values: operand === 'range' && values.some(isMissing) ? undefined : values }
}

/** Throws for a mistake. A column with no type, as when all its cells are blank, takes the first that suits the rule. */
export function checkRule(rule: FilterRule, options: QueryOptions): CheckedRule {
  const column = columnOf(rule.field, options)
  const types: DataType[] = column.dataType
    ? [column.dataType]
    : ['string', 'number', 'boolean', 'date', 'dateTime', 'time']
  const typed = types.map((dataType) => ({ ...column, dataType }))
  const suited = typed.filter((candidate) => findCondition(candidate, rule.condition))
  let mistake: string | undefined
  for (const candidate of suited.length ? suited : typed) {
    const result = checkAs(candidate, rule)
    if (typeof result !== 'string') return result
    mistake ??= result
  }
  throw new QueryError(mistake)
}
