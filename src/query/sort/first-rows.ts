import { inChunks, type Work } from '../work'
import { rowComparer, type SortKey } from './sort-keys'

const isPrintable = (code: number): boolean => code >= 32 && code < 127

/**
 * Tells from its first letter that a text comes after the bar, which spares most rows a call to the collator. That is
 * sound only for a letter that keeps its place whatever follows it, as `c` does not in Czech (`ch` follows `h`) nor `a`
 * in Danish, so each letter is tried first. The bar only ever moves forward, so a letter that is out stays out.
 */
function firstLetterSieve({ text, descending }: SortKey): (value: string, bar: string) => boolean {
  const isOut = new Uint8Array(128)
  const triedAgainst = Array.from({ length: 128 }, () => '')
  const keepsPlace: boolean[] = []
  const compare = (a: string, b: string): number => (descending ? text!.compare(b, a) : text!.compare(a, b))
  return (value, bar) => {
    const code = value.charCodeAt(0)
    if (value.length < 2 || !isPrintable(code) || !isPrintable(value.charCodeAt(1))) return false
    if (!isOut[code] && triedAgainst[code] !== bar) {
      triedAgainst[code] = bar
      // Collators put U+FFFF after every other character.
      const edge = descending ? `${value[0]}\uffff` : value[0]
      keepsPlace[code] ??= triedAgainst.every(
        (_, next) => !isPrintable(next) || compare(String.fromCharCode(code, next), edge) >= 0,
      )
      isOut[code] = +(keepsPlace[code] && compare(edge, bar) > 0)
    }
    return isOut[code] === 1
  }
}

/** The first `wanted` row numbers of what `sortRows` gives, found in one pass. */
export function* firstRows(
  rows: readonly unknown[],
  subset: Uint32Array | null,
  keys: readonly SortKey[],
  wanted: number,
): Work<Uint32Array> {
  const count = (subset ?? rows).length
  const compareRows = rowComparer(keys)
  const compare = (a: number, b: number): number => compareRows(rows[a], rows[b]) || a - b
  const { valueOf, compareValues, readNumber, descending, compareRows: hasStrategy } = keys[0]
  const sign = descending ? -1 : 1
  const isPastBar = keys[0].text && firstLetterSieve(keys[0])
  const best: number[] = []
  // The last of the best so far: a row that comes after it is out.
  let bar = -1
  let barValue: ReturnType<typeof valueOf> = null

  function trim(): void {
    if (best.sort(compare).length < wanted) return
    best.length = wanted
    bar = best[wanted - 1]
    barValue = valueOf(rows[bar])
  }
  function consider(index: number): void {
    if (bar >= 0) {
      let difference = 0
      if (!hasStrategy) {
        const value = valueOf(rows[index])
        if (isPastBar && value && barValue && isPastBar(value as string, barValue as string)) return
        difference = sign * compareValues(value, barValue)
      }
      difference ||= hasStrategy || keys.length > 1 ? compare(index, bar) : index - bar
      if (difference > 0) return
    }
    if (best.push(index) === 2 * wanted) trim()
  }
  function visit(start: number, end: number): void {
    // Until there is a bar, NaN rules nothing out. A blank one is the lowest of all.
    const limit = bar < 0 ? NaN : sign * Number(barValue ?? -Infinity)
    for (let i = start; i < end; i++) {
      const index = subset ? subset[i] : i
      const number = readNumber?.(rows[index])
      if (typeof number !== 'number' || !(sign * number > limit)) consider(index)
    }
  }

  // The end goes first, or in data that is already in the opposite order every row would beat the bar.
  const tail = Math.max(0, count - 2 * wanted)
  visit(tail, count)
  yield* inChunks(tail, visit)
  trim()
  return Uint32Array.from(best)
}
