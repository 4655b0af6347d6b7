import { normalizeFilter, type NormalFilter, type NormalTest } from '../../query/normalize'
import { day } from '../../query/time-zone'
import type { FilterGroup, RuleValue } from '../../query/types'
import { isNumeric, isTemporal } from '../../query/values'
import { ruleError } from '../errors'
import { joinAll, nextSecond } from '../expressions'
import { testOfItems, type ValueTest } from '../item-tests'
import type { SqlBuilder } from './builder'
import { storedValue, textSql, valueSql } from './cells'
import { isNullSql, itemColumn, itemsSql } from './items'
import { textTest } from './text'
import type { SqlColumn } from './types'

/** SQLite's dates are text in several spellings, so they are compared through a function. */
const isDateText = (column: SqlColumn, sql: SqlBuilder): boolean =>
  !sql.isPostgres && isTemporal(column.dataType) && !column.epoch

export function bindValue(value: RuleValue, column: SqlColumn, sql: SqlBuilder): string {
  if (isDateText(column, sql)) return sql.bind((value as string).replace('.000Z', 'Z'))
  const stored = storedValue(value, column, sql)
  if (!isNumeric(column.dataType) && !column.epoch) return sql.bind(stored)
  // A whole number past 2⁵³ travels as its digits, which every driver can bind.
  const isLong =
    typeof stored === 'string' && /\d/.test(stored) && BigInt.asIntN(64, BigInt(stored)) === BigInt(stored)
  if (!sql.isPostgres) return isLong ? `CAST(${sql.bind(stored)} AS INTEGER)` : sql.bind(Number(stored))
  // Left to take the column's type, 2.5 would be an error for an integer. A bigint keeps the index of any type in use.
  return `${sql.bind(stored)}::${isLong || Number.isSafeInteger(stored) ? 'bigint' : 'numeric'}`
}

function compareSql(operator: string, value: RuleValue, column: SqlColumn, sql: SqlBuilder): string {
  const ref = sql.ref(column)
  const bound = bindValue(value, column, sql)
  if (isDateText(column, sql)) return `${valueSql(column, sql, true)} ${operator} ${bound}`
  // The planner reduces this to the value in the column's precision. Otherwise no `real` would equal 0.1.
  const isFraction = sql.isPostgres && typeof value === 'number' && value % 1 && Math.abs(value) > 1e-37
  return `${ref} ${operator} ${isFraction ? `coalesce(${bound}, ${ref})` : bound}`
}

/** Loose bounds on the bare column, for an index to serve where the exact test is on an expression. */
export function indexBounds(
  from: RuleValue | undefined,
  to: RuleValue | undefined,
  column: SqlColumn,
  sql: SqlBuilder,
): string[] {
  if (!isDateText(column, sql)) return []
  const loose = (value: string, days: number): string =>
    column.dataType === 'time'
      ? value.slice(0, 5) + (days > 0 ? ';' : '')
      : new Date(Date.parse(value) + days * day).toISOString().slice(0, 10)
  const bound = (operator: string, value: RuleValue | undefined, days: number): string[] => {
    const edge = value === undefined ? '' : loose(value as string, days)
    return /^\d/.test(edge) ? [`${sql.ref(column)} ${operator} ${sql.bind(edge)}`] : []
  }
  return [...bound('>=', from, -1), ...bound('<', to, 2)]
}

function listSql(values: RuleValue[], toTheSecond: boolean, column: SqlColumn, sql: SqlBuilder): string {
  if (values.length === 1 && !isTemporal(column.dataType)) return compareSql('=', values[0], column, sql)
  const cell = isTemporal(column.dataType) ? valueSql(column, sql, toTheSecond) : sql.ref(column)
  const exact = `${cell} IN (${values.map((value) => bindValue(value, column, sql)).join(', ')})`
  if (!isTemporal(column.dataType)) return exact
  const sorted = values.toSorted() as string[]
  const [first, last] = [sorted[0], sorted.at(-1)!]
  if (isDateText(column, sql)) return joinAll('AND', [...indexBounds(first, last, column, sql), exact])
  if (!toTheSecond) return exact
  const end = nextSecond(last)
  const bounds = [compareSql('>=', first, column, sql), ...(end ? [compareSql('<', end, column, sql)] : [])]
  return joinAll('AND', [...bounds, exact])
}

/** The primitive, for a cell that is not blank. */
function primitiveSql(test: Exclude<ValueTest, { kind: 'any' | 'null' }>, sql: SqlBuilder): string {
  const { column, rule } = test
  switch (test.kind) {
    case 'compare': {
      const { operator, value } = test
      const [from, to] = [operator[0] === '<' ? undefined : value, operator[0] === '>' ? undefined : value]
      return joinAll('AND', [...indexBounds(from, to, column, sql), compareSql(operator, value, column, sql)])
    }
    case 'range':
      return joinAll('AND', [
        ...indexBounds(test.from, test.to, column, sql),
        compareSql('>=', test.from, column, sql),
        compareSql(test.closed ? '<=' : '<', test.to, column, sql),
      ])
    case 'text':
      return textTest(test, test.match, [test.value], sql)
    case 'list':
      if (column.dataType === 'string') return textTest(test, 'equals', test.values as string[], sql)
      return listSql(test.values, test.toTheSecond, column, sql)
    case 'custom': {
      const { condition } = test
      if (!condition.sql) throw ruleError(rule, 'cannot run in a database until it has a `sql` form.')
      const bind = (value = rule.value as RuleValue): string => sql.bind(value ?? null)
      return `(${condition.sql({ column: sql.ref(column), bind, dialect: sql.options.dialect, rule })})`
    }
  }
}

function testSql(test: ValueTest, sql: SqlBuilder): string {
  const { column, negated, blanksPass, kind } = test
  const ref = sql.ref(column)
  if (kind === 'null') return `${ref} IS ${negated ? 'NOT ' : ''}NULL`

  const isText = column.dataType === 'string'
  const value = valueSql(column, sql)
  const blank = isText ? `(${ref} IS NULL OR ${textSql(column, sql)} = '')` : `${value} IS NULL`
  const filled = isText ? `${textSql(column, sql)} <> ''` : `${value} IS NOT NULL`
  if (kind === 'any') return negated ? (blanksPass ? blank : 'FALSE') : blanksPass ? 'TRUE' : filled

  const primitive = primitiveSql(test, sql)
  const passes = negated ? `NOT (${primitive})` : primitive
  if (blanksPass) return `(${passes} OR ${blank})`
  const failsBlanks = isText ? !test.ignoreAccents : sql.isPostgres || isDateText(column, sql)
  return failsBlanks && !negated && kind !== 'custom' ? passes : `(${passes} AND ${filled})`
}

function itemsTestSql(test: NormalTest, sql: SqlBuilder): string {
  if (test.kind === 'null') return `${test.negated ? 'NOT ' : ''}(${isNullSql(test.column, sql)})`
  const column = itemColumn(test.column, sql)
  const items = itemsSql(test.column, sql)
  return testOfItems(
    test,
    (one) => `EXISTS (SELECT 1 FROM ${items} WHERE ${testSql({ ...one, column }, sql)})`,
  )
}

function filterSql(filter: NormalFilter, sql: SqlBuilder): string {
  if (filter.kind !== 'group')
    return filter.kind === 'has' || filter.column.multiple ? itemsTestSql(filter, sql) : testSql(filter, sql)
  return joinAll(
    filter.operator.toUpperCase(),
    filter.operands.map((operand) => filterSql(operand, sql)),
  )
}

/** The conditions that a row must all meet: the app's own, and the filter. */
export function conditionsSql(filter: FilterGroup | undefined, sql: SqlBuilder): string[] {
  const normal = normalizeFilter(filter, sql.options)
  return [...sql.guards(), ...(normal ? [filterSql(normal, sql)] : [])]
}
