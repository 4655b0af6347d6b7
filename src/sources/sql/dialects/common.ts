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
