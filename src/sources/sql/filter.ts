import { normalizeFilter, type NormalFilter, type NormalTest } from '../../query/normalize'
import { day } from '../../query/time-zone'
import type { FilterGroup, RuleValue } from '../../query/types'
import { isNumeric, isTemporal } from '../../query/values'
import { ruleError } from '../errors'
import { joinAll, nextSecond } from '../expressions'
import { testOfItems, type ValueTest } from '../item-tests'
import type { SqlBuilder } from './builder'
import { exactSql, storedValue, textSql, valueSql } from './cells'
import { itemColumn, someItemSql } from './items'
import { textTest } from './text'
import type { SqlColumn } from './types'

/** Dates that are text in several spellings are compared through a function. */
export const isDateText = (column: SqlColumn, sql: SqlBuilder): boolean =>
  !!sql.dialect.cells.isUntyped && isTemporal(column.dataType) && !column.epoch

/** A day that is read from a day and a time is compared as an expression too. */
export const isDayOfTime = (column: SqlColumn, sql: SqlBuilder): boolean =>
  column.dataType === 'date' && !!sql.storageOf(column)?.hasTime

export const bindValue = (value: RuleValue, column: SqlColumn, sql: SqlBuilder): string =>
  sql.dialect.cells.bind(storedValue(value, column, sql), column, sql)

function compareSql(operator: string, value: RuleValue, column: SqlColumn, sql: SqlBuilder): string {
  const ref = isDateText(column, sql) ? valueSql(column, sql, true) : sql.ref(column)
  const bound = bindValue(value, column, sql)
  return (
    sql.dialect.cells.compare?.(ref, operator, bound, value, column, sql) ?? `${ref} ${operator} ${bound}`
  )
}

/** Loose bounds on the bare column, for an index to serve where the exact test is on an expression. */
export function indexBounds(
  from: RuleValue | undefined,
  to: RuleValue | undefined,
  column: SqlColumn,
  sql: SqlBuilder,
): string[] {
  const isDay = isDayOfTime(column, sql)
  if (!isDateText(column, sql) && !isDay) return []
  const loose = (value: string, days: number): string =>
    column.dataType === 'time'
      ? value.slice(0, 5) + (days > 0 ? ';' : '')
      : new Date(Date.parse(value) + days * day).toISOString().slice(0, 10)
  const bound = (operator: string, value: RuleValue | undefined, days: number): string[] => {
    const edge = value === undefined ? '' : loose(value as string, days)
    if (!/^\d/.test(edge)) return []
    const limit = isDay
      ? bindValue(`${edge}T00:00:00Z`, { ...column, dataType: 'dateTime' }, sql)
      : sql.bind(edge)
    return [`${sql.bareRef(column)} ${operator} ${limit}`]
  }
  return [...bound('>=', from, -1), ...bound('<', to, 2)]
}

function listSql(values: RuleValue[], toTheSecond: boolean, column: SqlColumn, sql: SqlBuilder): string {
  if (values.length === 1 && !isTemporal(column.dataType)) return compareSql('=', values[0], column, sql)
  const cell = isTemporal(column.dataType) ? valueSql(column, sql, toTheSecond) : sql.ref(column)
  const bind = (value: RuleValue): string => bindValue(value, column, sql)
  const { among } = sql.dialect.cells
  if (among && isNumeric(column.dataType)) return among(cell, values, bind, sql)
  const exact = `${cell} IN (${values.map(bind).join(', ')})`
  if (!isTemporal(column.dataType)) return exact
  const sorted = values.toSorted() as string[]
  const [first, last] = [sorted[0], sorted.at(-1)!]
  if (isDateText(column, sql) || isDayOfTime(column, sql))
    return joinAll('AND', [...indexBounds(first, last, column, sql), exact])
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
      return `(${condition.sql({ column: sql.ref(column), bind, dialect: sql.dialect.name, rule })})`
    }
  }
}

function testSql(test: ValueTest, sql: SqlBuilder): string {
  const { column, negated, blanksPass, kind } = test
  const ref = sql.ref(column)
  if (kind === 'null') return `${ref} IS ${negated ? 'NOT ' : ''}NULL`

  const isText = column.dataType === 'string'
  const value = valueSql(column, sql)
  const text = exactSql(textSql(column, sql), sql)
  const blank = isText ? `(${ref} IS NULL OR ${text} = '')` : `${value} IS NULL`
  const filled = isText ? `${text} <> ''` : `${value} IS NOT NULL`
  if (kind === 'any') return negated ? (blanksPass ? blank : 'FALSE') : blanksPass ? 'TRUE' : filled

  const primitive = primitiveSql(test, sql)
  const passes = negated ? `NOT (${primitive})` : primitive
  if (blanksPass) return `(${passes} OR ${blank})`
  const failsBlanks = isText ? !test.ignoreAccents : !sql.dialect.cells.isUntyped || isDateText(column, sql)
  return failsBlanks && !negated && kind !== 'custom' ? passes : `(${passes} AND ${filled})`
}

function itemsTestSql(test: NormalTest, sql: SqlBuilder): string {
  if (test.kind === 'null')
    return `${test.negated ? 'NOT ' : ''}(${sql.dialect.items.isNull(sql.ref(test.column))})`
  const column = itemColumn(test.column, sql)
  return testOfItems(test, (one) => someItemSql(test.column, testSql({ ...one, column }, sql), sql))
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
