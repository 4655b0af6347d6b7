import { queriedCellReader } from './cells'
import { reportingReader } from './fields'
import { itemsOf } from './items'
import { isUnsafe } from './numbers'
import type { Plan } from './plan'
import type { Test } from './primitives'
import type { quickTextTest } from './quick-text-test'
import { textFolder } from './text'
import { floorTo, second } from './time-zone'
import type { QueryOptions, RowTest, RuleValue } from './types'
import { spell, typeReader, valueReader, type Comparable, type ValueReader } from './values'

/** Each primitive knows the type of its column's values, which are never blank here. */
type ValueTest = { test(value: Comparable, row: unknown): boolean }['test']

function primitiveTest(test: Test<Comparable>, { locale }: QueryOptions): ValueTest {
  const { column, rule } = test
  const fold = textFolder({ ...test, locale })
  switch (test.kind) {
    case 'compare': {
      const { operator, value } = test
      if (operator === '=') return (cell) => cell === value
      if (operator === '<') return (cell) => cell < value
      if (operator === '>') return (cell) => cell > value
      return operator === '<=' ? (cell) => cell <= value : (cell) => cell >= value
    }
    case 'range': {
      const { from, to } = test
      return test.closed ? (cell) => cell >= from && cell <= to : (cell) => cell >= from && cell < to
    }
    case 'text': {
      const value = fold(test.value)
      const { match } = test
      if (match === 'equals') return (cell: string) => fold(cell) === value
      return (cell: string) => fold(cell)[match === 'contains' ? 'includes' : match](value)
    }
    case 'list': {
      const isText = column.dataType === 'string'
      const values = new Set(isText ? (test.values as string[]).map(fold) : test.values)
      if (isText) return (cell: string) => values.has(fold(cell))
      return test.toTheSecond
        ? (cell: number) => values.has(floorTo(cell, second))
        : (cell) => values.has(cell)
    }
    case 'custom': {
      const { condition } = test
      return (cell, row) => !!condition.test(spell(cell, column.dataType), rule.value as RuleValue, row, rule)
    }
    default:
      return () => true
  }
}

/**
 * Past 2⁵³ a cell that is a `bigint` is compared digit for digit. One that is a number has been rounded, so the rule's
 * values are rounded for it too.
 */
function exactTest(test: Test<Comparable>, options: QueryOptions): ValueTest {
  let hasUnsafe = false
  function testAs(kind: (value: number | bigint) => Comparable): ValueTest {
    const convert = (value: Comparable): Comparable =>
      isUnsafe(value) ? ((hasUnsafe = true), kind(value)) : value
    const converted = { ...test }
    if (converted.kind === 'compare') converted.value = convert(converted.value)
    if (converted.kind === 'list') converted.values = converted.values.map(convert)
    if (converted.kind === 'range')
      [converted.from, converted.to] = [converted.from, converted.to].map(convert)
    return primitiveTest(converted, options)
  }
  const forNumbers = testAs(Number)
  if (!hasUnsafe) return forNumbers
  const forBigints = testAs(BigInt)
  return (cell, row) => (typeof cell === 'bigint' ? forBigints : forNumbers)(cell, row)
}

/** The test of the items of a `multiple` column's cell, of which there is at least one. */
function itemsTest(
  test: Test<Comparable>,
  options: QueryOptions,
): (items: Comparable[], row: unknown) => boolean {
  const tests =
    test.kind === 'has'
      ? (test.all ? test.values.map((value) => [value]) : [test.values]).map((values) =>
          exactTest({ ...test, kind: 'list', values }, options),
        )
      : [exactTest(test, options)]
  return (items, row) => tests.every((passes) => items.some((item) => passes(item, row)))
}

function compileTest(test: Test<Comparable>, options: QueryOptions, quick?: typeof quickTextTest): RowTest {
  const { column, rule, negated, blanksPass } = test
  const read = queriedCellReader(column, options)
  function cellTest(toValue: ValueReader): (raw: unknown, row?: unknown) => boolean {
    if (test.kind === 'null') return (raw) => (raw == null) !== negated
    if (column.multiple) {
      const passes = itemsTest(test, options)
      return (raw, row) => {
        const items = itemsOf(raw)
          .map(toValue)
          .filter((item) => item !== null)
        return items.length ? passes(items, row) !== negated : blanksPass
      }
    }
    const passes = exactTest(test, options)
    return (raw, row) => {
      const value = toValue(raw)
      return value === null ? blanksPass : passes(value, row) !== negated
    }
  }
  const matchesCell = cellTest(valueReader(column, options))
  const matches: RowTest = quick?.(test, options, read, matchesCell) ?? ((row) => matchesCell(read(row), row))
  const strategy = column.filterStrategy ?? options.filterStrategy
  if (!strategy) return matches
  const matchesValue = cellTest(typeReader(column.dataType, options.timeZone))
  return (
    strategy({ rule, column, options, read: reportingReader(column, options), matches, matchesValue }) ??
    matches
  )
}

/** Closures that test a row directly. With `quick` they give the same answers, sooner for many rows. */
export function compilePlan(plan: Plan, options: QueryOptions, quick?: typeof quickTextTest): RowTest {
  if (plan.kind !== 'group') return compileTest(plan, options, quick)
  const tests = plan.operands.map((operand) => compilePlan(operand, options, quick))
  const decisive = plan.operator === 'or'
  return (row) => {
    for (let i = 0; i < tests.length; i++) if (!!tests[i](row) === decisive) return decisive
    return !decisive
  }
}
