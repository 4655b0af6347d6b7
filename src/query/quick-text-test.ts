import { keyCell, plainField } from './plain-fields'
import type { Test } from './primitives'
import { textFolder } from './text'
import type { QueryOptions, RowTest } from './types'
import type { Comparable } from './values'

/** A mask has a bit for each character of the text that is looked for, and two more. */
const longestPart = 28
const isKnown = 1 << longestPart
const foldsAlone = isKnown << 1

/** Marks, halves of surrogate pairs and Korean jamo join their neighbours. Any other character folds by itself. */
const joins = /[\p{M}\p{Cs}\u1100-\u11ff]/u

/**
 * The shift-and method: bit `n` of the state says that the last `n + 1` characters are the start of the text that is
 * looked for. Gives the last state, or with `endsAnywhere` all states in one, and the flags that all characters have.
 */
function search(cell: string, masks: Int32Array, startsAnywhere: number, endsAnywhere: boolean): number {
  let flags = isKnown | foldsAlone
  let state = 0
  let reached = 0
  for (let at = 0, start = 1; at < cell.length; at++, start = startsAnywhere) {
    const code = cell.charCodeAt(at)
    const mask = code < masks.length ? masks[code] : 0
    flags &= mask
    state = ((state << 1) | start) & mask
    reached |= state
  }
  return ((endsAnywhere ? reached : state) & (isKnown - 1)) | flags
}

/** Matches text without making a folded copy of each cell. A cell that cannot be read so goes to `matchesCell`. */
export function quickTextTest(
  test: Test<Comparable>,
  { locale }: QueryOptions,
  read: (row: unknown) => unknown,
  matchesCell: (cell: unknown, row: unknown) => boolean,
): RowTest | undefined {
  const { column, negated, blanksPass } = test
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
  let masks = new Int32Array(0x100)

  function learn(cell: string): void {
    for (let at = 0; at < cell.length; at++) {
      const code = cell.charCodeAt(at)
      if (code >= masks.length) {
        const known = masks
        masks = new Int32Array(2 ** (32 - Math.clz32(code)))
        masks.set(known)
      }
      if (masks[code]) continue
      const folded = fold(cell[at])
      masks[code] = folded.length === 1 && !joins.test(cell[at]) ? isKnown | foldsAlone : isKnown
      for (let place = 0; place < part.length; place++) if (part[place] === folded) masks[code] |= 1 << place
    }
  }

  return (row) => {
    const cell = field ? keyCell(row, field.key, field.place) : read(row)
    // An object may stand for the text that its formatter gives it.
    if (typeof cell !== 'string') return matchesCell(field ? read(row) : cell, row)
    if (!cell) return blanksPass
    let found = search(cell, masks, startsAnywhere, endsAnywhere)
    if (!(found & isKnown)) {
      learn(cell)
      found = search(cell, masks, startsAnywhere, endsAnywhere)
    }
    return found & foldsAlone ? !!(found & whole) !== negated : matchesCell(cell, row)
  }
}
