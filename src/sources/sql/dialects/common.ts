// What several dialects share.
import type { RuleValue } from '../../../query/types'
import type { SqlColumn } from '../types'

export const doubleQuoted = (name: string): string => `"${name.replaceAll('"', '""')}"`

export const withNullsLowest = (key: string, isAscending: boolean): string =>
  `${key} ${isAscending ? 'NULLS FIRST' : 'DESC NULLS LAST'}`

export const nameOf = ({ field, column = field }: SqlColumn): string => column

/** A whole number past 2⁵³ travels as its digits, which every driver can bind. This says whether they fit 64 bits. */
export const isLong = (value: RuleValue): boolean =>
  typeof value === 'string' && /\d/.test(value) && BigInt.asIntN(64, BigInt(value)) === BigInt(value)

/** The code points of `otherSpaces`. */
export const spaceCodes: number[] = [
  0xa0, 0x2000, 0x2001, 0x2002, 0x2003, 0x2004, 0x2005, 0x2006, 0x2007, 0x2008, 0x2009, 0x200a, 0x202f,
  0x205f, 0x3000,
]

/** A number of single precision as it was typed: 0.1, and not the 0.10000000149011612 that it is as a double. */
export function shortestFloat(float: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const short = Number(float.toPrecision(digits))
    if (Math.fround(short) === float) return short
  }
  return float
}

/** One `IN` for each kind of number, since in a list with one double, whole numbers past 2⁵³ lose their digits too. */
export function listsByKind(
  ref: string,
  values: RuleValue[],
  kindOf: (value: RuleValue) => unknown,
  bind: (value: RuleValue) => string,
): string[] {
  const lists = new Map<unknown, string[]>()
  for (const value of values) {
    const kind = kindOf(value)
    if (!lists.get(kind)?.push(bind(value))) lists.set(kind, [bind(value)])
  }
  return Array.from(lists.values(), (list) => `${ref} IN (${list.join(', ')})`)
}

/**
 * A sum for a database that adds doubles without compensation. Values of a size that the decimal type holds to 12 digits,
 * which are nearly all, are added as that.
 */
export function sumAsDecimals(value: string, type: string, least: string, most: string): string {
  const fits = `abs(CAST(${value} AS DOUBLE)) BETWEEN ${least} AND ${most}`
  const decimals = `sum(CASE WHEN ${fits} THEN CAST(${value} AS ${type}) ELSE 0 END)`
  return `CAST(${decimals} AS DOUBLE) + sum(CASE WHEN ${fits} THEN 0e0 ELSE CAST(${value} AS DOUBLE) END)`
}
