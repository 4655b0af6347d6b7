// Tight loops that pass over the rows which cannot be among the first, and so spare them a full comparison.
import { keyCell, numberCell, plainField } from '../plain-fields'
import { isNumeric, type Comparable } from '../values'
import type { SortKey } from './sort-keys'

/** The first position in `start..end` whose row may not come after a row with the value `bar`, or `end`. */
export type Sieve = (start: number, end: number, bar: Comparable | null) => number

function numberSieve(rows: readonly unknown[], subset: Uint32Array | null, key: SortKey): Sieve {
  const { column, valueOf, descending } = key
  const field = isNumeric(column.dataType) ? plainField(column, 'number') : undefined
  const sign = descending ? -1 : 1
  return (start, end, bar) => {
    // A blank is the lowest of all.
    const limit = sign * Number(bar ?? -Infinity)
    for (let i = start; i < end; i++) {
      const row = rows[subset ? subset[i] : i]
      const cell = field ? numberCell(row, field.key, field.place) : valueOf(row)
      if (typeof cell !== 'number' || !(sign * cell > limit)) return i
    }
    return end
  }
}

const isPrintable = (code: number): boolean => code >= 32 && code < 127

/**
 * Tells from its first letter that a text comes after the bar. That is sound only for a letter that keeps its place
 * whatever follows it, as `c` does not in Czech (`ch` follows `h`) nor `a` in Danish, so each letter is tried first.
 * The bar only ever moves forward, so a letter that is out stays out.
 */
function firstLetterSieve(rows: readonly unknown[], subset: Uint32Array | null, key: SortKey): Sieve {
  const { column, valueOf, compareValues, descending } = key
  const field = column.options?.length || column.multiple ? undefined : plainField(column, 'key')
  const isOut = new Uint8Array(128)
  const triedAgainst = Array.from({ length: 128 }, () => '')
  const keepsPlace: boolean[] = []
  const compare = (a: string, b: string): number => (descending ? compareValues(b, a) : compareValues(a, b))

  function tryLetter(code: number, bar: string): number {
    triedAgainst[code] = bar
    // Collators put U+FFFF after every other character.
    const edge = String.fromCharCode(code) + (descending ? '\uffff' : '')
    keepsPlace[code] ??= triedAgainst.every(
      (_, next) => !isPrintable(next) || compare(String.fromCharCode(code, next), edge) >= 0,
    )
    return (isOut[code] = +(keepsPlace[code] && compare(edge, bar) > 0))
  }

  return (start, end, bar) => {
    if (typeof bar !== 'string') return start
    for (let i = start; i < end; i++) {
      const row = rows[subset ? subset[i] : i]
      const cell = field ? keyCell(row, field.key, field.place) : valueOf(row)
      if (typeof cell !== 'string' || cell.length < 2) return i
      const code = cell.charCodeAt(0)
      if (!isPrintable(code) || !isPrintable(cell.charCodeAt(1))) return i
      if (!isOut[code] && (triedAgainst[code] === bar || !tryLetter(code, bar))) return i
    }
    return end
  }
}

/** A strategy's order has no sieve, and nor have booleans, of which it could rule out none. */
export function sieveFor(
  rows: readonly unknown[],
  subset: Uint32Array | null,
  key: SortKey,
): Sieve | undefined {
  if (key.compareRows) return undefined
  if (key.text) return firstLetterSieve(rows, subset, key)
  return key.column.dataType === 'boolean' ? undefined : numberSieve(rows, subset, key)
}
