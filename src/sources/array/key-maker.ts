import { isNumeric } from '../../query/values'
import type { DataType } from '../../query/types'

const isDigits = (key: unknown): boolean => typeof key === 'string' && /^-?\d+$/.test(key)

/**
 * Makes keys that none of the given cells has: the next whole number when they are numbers, else random text. Past 2⁵³
 * the number is a `bigint` among `bigint`s, and otherwise its digits.
 */
export function keyMaker(cells: unknown[], dataType: DataType | undefined): () => unknown {
  const keys = cells.filter((key) => key != null && key !== '')
  const isNumber = (key: unknown): boolean => typeof key === 'number' || typeof key === 'bigint'
  const countsDigits = isNumeric(dataType) || keys.some(isNumber)
  if (!keys.every((key) => isNumber(key) || (countsDigits && isDigits(key)))) {
    return () => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)
  }
  let last = 0n
  for (const key of keys) {
    if (typeof key === 'number' && !Number.isFinite(key)) continue
    const whole = BigInt(typeof key === 'number' ? Math.floor(key) : (key as string | bigint))
    if (whole > last) last = whole
  }
  if (keys.some((key) => typeof key === 'bigint')) return () => ++last
  const areText = keys.length > 0 && !keys.some(isNumber)
  return () => (++last > Number.MAX_SAFE_INTEGER || areText ? String(last) : Number(last))
}
