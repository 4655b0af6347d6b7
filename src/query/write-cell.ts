import { compareNumbers } from './sort/sort-keys'
import type { SettledColumn } from './spelling'
import type { QueryOptions, RuleValue } from './types'
import { cellReader, isNumeric, isTemporal, typeReader, type Comparable } from './values'
import { inCaseOf, temporalForms } from './write-date'
import { numberForms } from './write-number'

const booleanWords = [
  ['false', 'true'],
  ['no', 'yes'],
  ['n', 'y'],
  ['f', 't'],
  ['0', '1'],
]

/** Text as the example's kind of primitive. Reading it back tells whether that changed it. */
function asKindOf(text: string, example: unknown): unknown[] {
  if (typeof example === 'number') return Number.isFinite(+text) ? [+text] : []
  if (typeof example === 'bigint') return /^-?\d+$/.test(text) ? [BigInt(text)] : []
  return typeof example === 'boolean' ? [text === 'true'] : [text]
}

function booleanForms(value: Comparable, example: unknown): unknown[] {
  const word = String(example).trim()
  const pair = booleanWords.find((words) => words.includes(word.toLowerCase()))
  return pair ? asKindOf(inCaseOf(pair[Number(value)], word), example) : []
}

/**
 * A value of a tree in the form of `example`, which is a raw cell of the column, so that the column reads it back as
 * the same value. Where that form cannot hold it exactly, the value stays as it is. The column's `parse` is ignored.
 */
export function writeCell(
  value: RuleValue,
  example: unknown,
  column: SettledColumn,
  options: QueryOptions,
): unknown {
  const { dataType } = column
  const read = cellReader(column, options)
  const wanted = typeReader(dataType, options.timeZone)(value)
  if (wanted === null || read(example) === null) return value
  const forms = isNumeric(dataType)
    ? numberForms(wanted as number | bigint, example, column)
    : isTemporal(dataType)
      ? temporalForms(wanted as number, example, column, options.timeZone)
      : dataType === 'boolean'
        ? booleanForms(wanted, example)
        : asKindOf(wanted as string, example)
  // Comparing by order lets a `bigint` equal a number.
  return forms.find((form) => compareNumbers(read(form), wanted) === 0) ?? value
}
