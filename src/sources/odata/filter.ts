import { QueryError, quote } from '../../query/errors'
import { normalizeFilter, type NormalFilter, type NormalTest, type TextMatch } from '../../query/normalize'
import { isAscii } from '../../query/text'
import type { FilterGroup, RuleValue } from '../../query/types'
import { isNumeric, isRuleValue, isTemporal } from '../../query/values'
import { ruleError } from '../errors'
import { joinAll, nextSecond, spellingsOf } from '../expressions'
import { testOfItems, type ValueTest } from '../item-tests'
import type { AnyODataOptions } from './options'
import type { ODataColumn } from './types'

const operators = { '=': 'eq', '<': 'lt', '<=': 'le', '>': 'gt', '>=': 'ge' }
const isGuid = (value: RuleValue): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(String(value))

export function pathOf(field: string): string {
  const names = field.split('.')
  if (names.every((name) => /^[\p{L}\p{Nl}_][\p{L}\p{N}\p{M}_]*$/u.test(name))) return names.join('/')
  throw new QueryError(`The field ${quote(field)} is not the name of an OData property.`)
}

/** Only a value that has the form of its column's type goes without quotes. */
export function literalOf(value: RuleValue | undefined, { dataType, guid }: ODataColumn): string {
  if (value == null) return 'null'
  // Not every service reads an exponent.
  if (typeof value === 'number' && String(value).includes('e')) {
    return value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 17 })
  }
  if (isNumeric(dataType) && /^-?(Infinity|\d+)$/.test(String(value)))
    return String(value).replace('Infinity', 'INF')
  if (typeof value !== 'string') return String(value)
  if (isTemporal(dataType) && isRuleValue(value, dataType)) return value.replace('.000Z', 'Z')
  if (guid && isGuid(value)) return value
  // Half a surrogate pair cannot be put in a URL.
  return `'${value.replaceAll("'", "''").replace(/\p{Surrogate}/gu, '\ufffd')}'`
}

function oneOf(subject: string, literals: string[], { version }: AnyODataOptions): string[] {
  if (literals.length > 1 && version !== '4.0') return [`${subject} in (${literals.join(',')})`]
  return literals.map((literal) => `${subject} eq ${literal}`)
}

/** Not every service takes a bare `true` or `false`. */
const always = (holds: boolean, path: string): string =>
  `(${path} eq null ${holds ? 'or' : 'and'} ${path} ne null)`

function textTest(test: NormalTest, match: TextMatch, values: string[], options: AnyODataOptions): string {
  const { ignoreCase, rule } = test
  const column: ODataColumn = test.column
  const path = pathOf(column.field)
  if (test.ignoreAccents)
    throw ruleError(rule, 'ignores accents, which OData cannot. Turn `ignoreAccents` off.')
  if (column.guid) {
    if (match !== 'equals') throw ruleError(rule, 'cannot search inside a GUID. Use "equals".')
    const guids = values.filter(isGuid)
    return guids.length ? joinAll('or', oneOf(path, guids, options)) : always(false, path)
  }
  const subject = ignoreCase ? `tolower(${path})` : path
  const literals: string[] = []
  // Services lower letters outside ASCII in different ways, so each does it to both sides.
  const lowered: string[] = []
  for (const text of new Set(values.flatMap(spellingsOf))) {
    if (ignoreCase && !isAscii(text)) lowered.push(`tolower(${literalOf(text, column)})`)
    else literals.push(literalOf(ignoreCase ? text.toLowerCase() : text, column))
  }
  return joinAll(
    'or',
    match === 'equals'
      ? [...oneOf(subject, literals, options), ...lowered.map((text) => `${subject} eq ${text}`)]
      : [...literals, ...lowered].map((text) => `${match.toLowerCase()}(${subject},${text})`),
  )
}

/** The primitive, for a cell that is not blank. */
function primitiveOf(test: Exclude<ValueTest, { kind: 'any' | 'null' }>, options: AnyODataOptions): string {
  const { column, rule } = test
  const path = pathOf(column.field)
  const literal = (value = rule.value as RuleValue): string => literalOf(value, column)
  const range = (from: RuleValue, to: RuleValue | undefined, below = 'lt'): string =>
    `(${path} ge ${literal(from)}${to === undefined ? '' : ` and ${path} ${below} ${literal(to)}`})`

  switch (test.kind) {
    case 'compare':
      return `${path} ${operators[test.operator]} ${literal(test.value)}`
    case 'range':
      return range(test.from, test.to, test.closed ? 'le' : 'lt')
    case 'text':
      return textTest(test, test.match, [test.value], options)
    case 'list': {
      const { values } = test
      if (column.dataType === 'string') return textTest(test, 'equals', values as string[], options)
      if (test.toTheSecond)
        return joinAll(
          'or',
          values.map((value) => range(value, nextSecond(value as string))),
        )
      return joinAll('or', oneOf(path, values.map(literal), options))
    }
    case 'custom':
      if (!test.condition.odata)
        throw ruleError(rule, 'cannot run on an OData service until it has an `odata` form.')
      return `(${test.condition.odata({ field: path, literal, rule })})`
  }
}

function testOf(test: ValueTest, options: AnyODataOptions): string {
  const { negated, blanksPass, kind } = test
  const column: ODataColumn = test.column
  const path = pathOf(column.field)
  if (kind === 'null') return `${path} ${negated ? 'ne' : 'eq'} null`

  const isText = column.dataType === 'string' && !column.guid
  const blank = `${path} eq null${isText ? ` or ${path} eq ''` : ''}`
  const filled = `${path} ne null${isText ? ` and ${path} ne ''` : ''}`
  if (kind === 'any')
    return negated === blanksPass ? `(${negated ? blank : filled})` : always(blanksPass, path)

  const primitive = primitiveOf(test, options)
  const passes = negated ? `not (${primitive})` : primitive
  if (blanksPass) return `(${passes} or ${blank})`
  return negated || kind === 'custom' ? `(${passes} and ${filled})` : passes
}

function collectionTest(test: NormalTest, options: AnyODataOptions): string {
  const { field, item }: ODataColumn = test.column
  const path = pathOf(field)
  // A collection is never null, and may not be compared with it.
  if (test.kind === 'null') return `(${path}/any() ${test.negated ? 'or' : 'and'} not (${path}/any()))`
  const column = { ...test.column, field: item ? `item.${item}` : 'item' }
  // Not every service that has `in` takes it inside a lambda.
  const inner = { ...options, version: '4.0' } as const
  // Without the inner brackets, SAP CAP would take `item eq 'a'` for a search inside the collection's text.
  return testOfItems(test, (one) => `${path}/any(item:(${testOf({ ...one, column }, inner)}))`)
}

function expressionOf(filter: NormalFilter, options: AnyODataOptions): string {
  if (filter.kind !== 'group')
    return filter.kind === 'has' || filter.column.multiple
      ? collectionTest(filter, options)
      : testOf(filter, options)
  return joinAll(
    filter.operator,
    filter.operands.map((operand) => expressionOf(operand, options)),
  )
}

/** The value of `$filter`, not yet encoded. Undefined when the filter asks for nothing. */
export function filterExpression(
  filter: FilterGroup | undefined,
  options: AnyODataOptions,
): string | undefined {
  const normal = normalizeFilter(filter, options)
  return normal && expressionOf(normal, options)
}
