// A filter tree as text: `status:in:open,paid;or(total:lessThan:5;total:greaterThan:100)`.
import { quote } from '../../query/errors'
import { asGroup, emptyTree, isGroup } from '../../query/tree'
import type { FilterGroup, FilterRule, Json } from '../../query/types'
import { escapeName, escapeText, scan, unescapeText, type Scanner } from './escape'

type Operand = FilterGroup | FilterRule

const inName = /[~;:!()]/g
const inValue = /[~;,()]|^\*/g
const literal = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?(e[+-]\d+)?)$/
const takesList = /^(in|notIn|between|has(Any|All|None))$/

const flags = [
  ['case', 'ignoreCase', false],
  ['nocase', 'ignoreCase', true],
  ['accents', 'ignoreAccents', false],
  ['noaccents', 'ignoreAccents', true],
] as const

const isScalar = (value: Json): boolean => value === null || typeof value !== 'object'

function writeScalar(value: Json): string {
  if (typeof value !== 'string') return JSON.stringify(value)
  return literal.test(value) ? `~${value}` : escapeText(value, inValue)
}

function writeValue(value: Json, condition: string): string {
  if (!takesList.test(condition)) {
    if (isScalar(value)) return writeScalar(value)
  } else if (Array.isArray(value) && value.length && value.every(isScalar))
    return value.map(writeScalar).join()
  // Any other shape, such as an empty list.
  return `*${escapeText(JSON.stringify(value), inValue)}`
}

function writeOperand(operand: Operand): string {
  if (isGroup(operand)) return `${operand.operator}(${operand.operands.map(writeOperand).join(';')})`
  const { field, condition, value } = operand
  const marks = flags.map(([mark, name, given]) => (operand[name] === given ? `!${mark}` : '')).join('')
  const head = `${escapeName(field, inName)}:${escapeName(condition, inName)}${marks}`
  return value === undefined ? head : `${head}:${writeValue(value, condition)}`
}

/**
 * The usual tree is the list of its operands, and any other is in `all(…)` or `any(…)`. With `byColumn`, the usual
 * tree has a group for each column, and a rule in the list stands for a group of one.
 */
export function writeFilter({ operator, operands }: FilterGroup, byColumn: boolean): string {
  if (operator === 'or' || (byColumn && !operands.every(isGroup)))
    return `${operator === 'or' ? 'any' : 'all'}(${operands.map(writeOperand).join(';')})`
  function shortened(operand: Operand): Operand {
    if (!byColumn || !isGroup(operand) || operand.operator === 'or') return operand
    const [first, second] = operand.operands
    return first && !second && !isGroup(first) ? first : operand
  }
  return operands.map(shortened).map(writeOperand).join(';')
}

function readValue(text: Scanner, condition: string): Json {
  if (text.take('*')) return JSON.parse(unescapeText(text.until(';)')))
  const isList = takesList.test(condition)
  const values: Json[] = []
  do {
    const written = text.until(isList ? ',;)' : ';)')
    values.push(literal.test(written) ? JSON.parse(written) : unescapeText(written))
  } while (text.take(','))
  return isList ? values : values[0]
}

function readOperand(text: Scanner): Operand {
  for (const operator of ['and', 'or'] as const) {
    if (text.take(`${operator}(`)) return { operator, operands: readEnclosed(text) }
  }
  const field = unescapeText(text.until(':;()'))
  text.expect(':')
  const rule: FilterRule = { field, condition: unescapeText(text.until(':;!()')) }
  while (text.take('!')) {
    const written = text.until(':;!()')
    const flag = flags.find(([mark]) => mark === written)
    if (!flag) throw new SyntaxError(`Unknown option ${quote(written)} on ${quote(field)}.`)
    rule[flag[1]] = flag[2]
  }
  if (text.take(':')) rule.value = readValue(text, rule.condition)
  return rule
}

function readList(text: Scanner): Operand[] {
  const operands = [readOperand(text)]
  while (text.take(';')) operands.push(readOperand(text))
  return operands
}

function readEnclosed(text: Scanner): Operand[] {
  if (text.take(')')) return []
  const operands = readList(text)
  text.expect(')')
  return operands
}

/** Throws for what `writeFilter` could not have written. */
export function readFilter(source: string, byColumn: boolean): FilterGroup {
  if (!source) return emptyTree()
  const text = scan(source)
  const exact = text.take('all(') ? 'and' : text.take('any(') ? 'or' : undefined
  const operands = exact ? readEnclosed(text) : readList(text)
  text.expect()
  return { operator: exact ?? 'and', operands: byColumn && !exact ? operands.map(asGroup) : operands }
}
