import type { CompareOperator, Outcome, Primitive, TextMatch } from './primitives'
import { day, floorTo, second, timeZoneOf } from './time-zone'
import type { CustomCondition, DataType, Json, QueryColumn, QueryOptions, RuleValue } from './types'
import { isNumeric, type Comparable } from './values'

export interface ConditionInfo {
  name: string
  /** What a rule's `value` holds: nothing, one value, `[low, high]`, or an array. */
  operand: 'none' | 'single' | 'range' | 'list'
  /** Only custom conditions have these. */
  label?: string
  icon?: string
  validate?(value: Json): string | undefined
}

type Meaning = Primitive<Comparable> & Partial<Outcome>
/** `values` are the rule's, read as the column's type. Only a list can hold nulls. */
type Define = (values: (Comparable | null)[], type: DataType, options: QueryOptions) => Meaning
type Entry = [operand: ConditionInfo['operand'], define: Define]

export interface Condition extends ConditionInfo {
  define: Define
}

/** A condition and its negation split the rows between them, blanks included. */
function not([operand, define]: Entry): Entry {
  return [
    operand,
    (...given) => {
      const meaning = define(...given)
      return { ...meaning, negated: !meaning.negated, blanksPass: !meaning.blanksPass }
    },
  ]
}

const fixed = (meaning: Meaning): Entry => ['none', () => meaning]
const text = (match: TextMatch): Entry => [
  'single',
  ([value]) => ({ kind: 'text', match, value: value as string }),
]
const compare = (operator: CompareOperator): Entry => [
  'single',
  ([value]) => ({ kind: 'compare', operator, value: value! }),
]

/** The start of the day or the second in which a value lies, or of the next one. */
function edge(value: unknown, type: DataType, next = 0): number {
  const unit = type === 'date' ? day : second
  return floorTo(value as number, unit) + next * unit
}

const span = (operand: 'single' | 'range'): Entry => [
  operand,
  ([low, high = low], type) => ({
    kind: 'range',
    from: edge(low, type),
    to: edge(high, type, 1),
    closed: false,
  }),
]
const beside = (operator: '<' | '>=', next: 0 | 1): Entry => [
  'single',
  ([value], type) => ({ kind: 'compare', operator, value: edge(value, type, next) }),
]

const list = (primitive: { kind: 'list'; all?: undefined } | { kind: 'has'; all: boolean }): Entry => [
  'list',
  (given, type) => {
    const toTheSecond = type === 'dateTime' || type === 'time'
    const values = given.flatMap((value) => (value === null ? [] : toTheSecond ? edge(value, type) : value))
    return { ...primitive, values, toTheSecond, blanksPass: !primitive.all && values.length < given.length }
  },
]

const relative = (unit: 'day' | 'month' | 'year', shift: number): Entry => [
  'none',
  (_, type, { now = new Date(), timeZone }) => {
    const zone = timeZoneOf(timeZone)
    const today = new Date(floorTo(zone.toWall(+now), day))
    const [from, to] = [shift, shift + 1].map((by) => {
      const year = today.getUTCFullYear()
      const wall =
        unit === 'day'
          ? +today + by * day
          : unit === 'month'
            ? Date.UTC(year, today.getUTCMonth() + by)
            : Date.UTC(year + by, 0)
      return type === 'date' ? wall : zone.toInstant(wall)
    })
    return { kind: 'range', from, to, closed: false }
  },
]

function createTable(): Record<'string' | 'number' | 'boolean' | 'date' | 'time' | 'multiple', Condition[]> {
  const empty = fixed({ kind: 'any', negated: true, blanksPass: true })
  const isNull = fixed({ kind: 'null', blanksPass: true })
  const oneOf = list({ kind: 'list' })
  const hasAny = list({ kind: 'has', all: false })
  const shared = { empty, notEmpty: not(empty), null: isNull, notNull: not(isNull) }
  const listOf = (own: Record<string, Entry>, among = oneOf): Condition[] =>
    Object.entries({ ...own, ...shared, in: among, notIn: not(among) }).map(([name, [operand, define]]) => ({
      name,
      operand,
      define,
    }))

  return {
    string: listOf({
      contains: text('contains'),
      doesNotContain: not(text('contains')),
      startsWith: text('startsWith'),
      endsWith: text('endsWith'),
      equals: text('equals'),
      doesNotEqual: not(text('equals')),
    }),
    number: listOf({
      equals: compare('='),
      doesNotEqual: not(compare('=')),
      greaterThan: compare('>'),
      lessThan: compare('<'),
      greaterThanOrEqualTo: compare('>='),
      lessThanOrEqualTo: compare('<='),
      between: ['range', ([from, to]) => ({ kind: 'range', from: from!, to: to!, closed: true })],
    }),
    boolean: listOf({
      all: fixed({ kind: 'any', blanksPass: true }),
      true: fixed({ kind: 'compare', operator: '=', value: true }),
      false: fixed({ kind: 'compare', operator: '=', value: false }),
    }),
    date: listOf({
      equals: span('single'),
      doesNotEqual: not(span('single')),
      before: beside('<', 0),
      after: beside('>=', 1),
      between: span('range'),
      today: relative('day', 0),
      yesterday: relative('day', -1),
      thisMonth: relative('month', 0),
      lastMonth: relative('month', -1),
      nextMonth: relative('month', 1),
      thisYear: relative('year', 0),
      lastYear: relative('year', -1),
      nextYear: relative('year', 1),
    }),
    time: listOf({
      at: span('single'),
      notAt: not(span('single')),
      before: beside('<', 0),
      after: beside('>=', 1),
      atOrBefore: beside('<', 1),
      atOrAfter: beside('>=', 0),
    }),
    multiple: listOf(
      { hasAny, hasAll: list({ kind: 'has', all: true }), hasNone: not(hasAny), hasText: text('contains') },
      hasAny,
    ),
  }
}

const table = /* @__PURE__ */ createTable()

function fromCustom(condition: CustomCondition): Condition {
  const { name, label, icon, takesValue = true, blanksPass, validate } = condition
  return {
    name,
    label,
    icon,
    operand: takesValue ? 'single' : 'none',
    validate: validate && ((value) => validate(value as RuleValue)),
    define: () => ({ kind: 'custom', condition, blanksPass }),
  }
}

/** No menu offers these: a checklist writes the lists, and the search box `hasText`. */
const unlistedOf = ({ multiple }: QueryColumn): string[] => ['in', 'notIn', ...(multiple ? ['hasText'] : [])]

function allConditions(column: QueryColumn): Condition[] {
  const { dataType = 'string', multiple, filters } = column
  const family = isNumeric(dataType) ? 'number' : dataType === 'dateTime' ? 'date' : dataType
  const builtIn = multiple
    ? table.multiple.filter(({ name }) => name !== 'hasText' || family === 'string')
    : (table[family as keyof typeof table] ?? table.string)
  if (!filters) return builtIn
  const byName = new Map([...builtIn, ...(filters.add ?? []).map(fromCustom)].map((one) => [one.name, one]))
  const unlisted = unlistedOf(column)
  const kept = filters.only?.filter((name) => byName.has(name) && !unlisted.includes(name))
  return (kept?.length ? [...kept, ...unlisted] : [...byName.keys()]).flatMap(
    (name) => byName.get(name) ?? [],
  )
}

/** In menu order; the first is the default. */
export function conditionsFor(column: QueryColumn): ConditionInfo[] {
  return allConditions(column).filter(({ name }) => !unlistedOf(column).includes(name))
}

export function findCondition(column: QueryColumn, name: string): Condition | undefined {
  return allConditions(column).find((condition) => condition.name === name)
}

/** Undefined for a condition that the column does not have. */
export function operandOf(column: QueryColumn, name: string): ConditionInfo['operand'] | undefined {
  return findCondition(column, name)?.operand
}

/** A column that keeps only its lists has no other. */
export function defaultCondition(column: QueryColumn): string {
  return conditionsFor(column)[0]?.name ?? 'in'
}
