/** With Latin digits and plain signs, and without the invisible marks that set the direction of text. */
export function plain(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim()
  const toLatin = (digit: string): string => {
    // Unicode keeps every script's digits in a run of ten from zero.
    const code = digit.codePointAt(0)!
    let before = 0
    while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before++
    return String(before % 10)
  }
  return text
    .normalize('NFKC')
    .replace(/\p{Nd}/gu, toLatin)
    .replace(/\p{Cf}/gu, '')
    .replace(/[−–]/g, '-')
    .replaceAll('’', "'")
    .trim()
}

/** Moves the decimal point in the text, since 7 / 100 and 0.07 * 100 pick up binary noise. */
export function shift(number: string | number, places: number): number {
  const [digits, exponent = 0] = String(number).split(/e/i)
  return Number(`${digits}e${+exponent + places}`)
}

/** Whether a value is finite, and too large for a number to be sure of its last digit. */
export function isUnsafe(value: unknown): value is number | bigint {
  return typeof value === 'bigint' || (Number.isFinite(value) && Math.abs(value as number) >= 2 ** 53)
}

/** The number that decimal text spells. A whole number past 2⁵³ is a `bigint`, so that it keeps every digit. */
export function exactNumber(text: string): number | bigint {
  // Adding zero turns -0 into 0.
  const number = +text + 0
  const digits = text.length > 15 && isUnsafe(number) && /^\s*([+-]?\d+)(?:\.0*)?\s*$/.exec(text)
  return digits ? BigInt(digits[1]) : number
}

/** The number that decimal text spells as a percentage. */
export function hundredths(text: string): number | bigint {
  return /^[+-]?\d+00$/.test(text) ? exactNumber(text.slice(0, -2)) : shift(text, -2) + 0
}
