import type { SortKey } from './sort-keys'

const isPrintable = (code: number): boolean => code >= 32 && code < 127

/**
 * Tells from its first letter that a text comes after the bar, which spares most rows a call to the collator. That is
 * sound only for a letter that keeps its place whatever follows it, as `c` does not in Czech (`ch` follows `h`) nor `a`
 * in Danish, so each letter is tried first. The bar only ever moves forward, so a letter that is out stays out.
 */
export function firstLetterSieve({ text, descending }: SortKey): (value: string, bar: string) => boolean {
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
