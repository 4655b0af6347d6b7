import { keyCell, plainField } from './plain-fields'
import type { Test } from './primitives'
import { textFolder } from './text'
import type { QueryOptions, RowTest } from './types'
import type { Comparable } from './values'

/** A mask has a bit for each character of the text that is looked for, and one more so that it is never 0. */
const longestPart = 29
const isKnown = 1 << longestPart
const needsFolding = -1

/** Latin, Greek and Cyrillic letters fold one by one, whatever stands beside them. Combining accents do not. */
const endOfSimple = 0x483
const isAccent = (code: number): boolean => code >= 0x300 && code < 0x370

/**
 * Matches text without making a folded copy of each cell, by the shift-and method: bit `n` of the state says that the
 * last `n + 1` characters are the start of the rule's text. Any cell that is not simple text goes to `matchesCell`.
 */
export function quickTextTest(
  test: Test<Comparable>,
  { locale }: QueryOptions,
  read: (row: unknown) => unknown,
  matchesCell: (cell: unknown, row: unknown) => boolean,
): RowTest | undefined {
  const { column, negated } = test
  if (test.kind !== 'text' || column.dataType !== 'string' || column.multiple || column.parse)
    return undefined
  const fold = textFolder({ ...test, locale })
  const part = fold(test.value)
  if (!part || part.length > longestPart) return undefined
  const field = plainField(column, 'key')
  const startsAnywhere = +(test.match === 'contains' || test.match === 'endsWith')
  const endsAnywhere = test.match === 'contains' || test.match === 'startsWith'
  const whole = 1 << (part.length - 1)
  /** By character code: the places in `part` that the character matches. */
  const masks = new Int32Array(endOfSimple)

  function learn(code: number): number {
    const folded = fold(String.fromCharCode(code))
    let mask = isKnown
    for (let at = 0; at < part.length; at++) if (part[at] === folded) mask |= 1 << at
    return (masks[code] = folded.length === 1 && !isAccent(code) ? mask : needsFolding)
  }

  return (row) => {
    const cell = field ? keyCell(row, field.key, field.place) : read(row)
    // An object may stand for the text that its formatter gives it.
    if (typeof cell !== 'string') return matchesCell(field ? read(row) : cell, row)
    const { length } = cell
    let state = 0
    let reached = 0
    for (let at = 0, start = 1; at < length; at++, start = startsAnywhere) {
      const code = cell.charCodeAt(at)
      const mask = code < endOfSimple ? masks[code] || learn(code) : needsFolding
      if (mask === needsFolding) return matchesCell(cell, row)
      state = ((state << 1) | start) & mask
      reached |= state
    }
    return length ? !!((endsAnywhere ? reached : state) & whole) !== negated : test.blanksPass
  }
}
