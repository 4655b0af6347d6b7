import type { Line } from './types'

export const quote = (text: string): string => `“${text.length > 40 ? `${text.slice(0, 40)}…` : text}”`

/** "Line 4 is", or "Lines 4, 9, 12 and 20 more are". */
export function linesAre(lines: Line[]): string {
  if (lines.length === 1) return `Line ${lines[0].number} is`
  const named = lines.slice(0, 3).map(({ number }) => String(number))
  if (lines.length > 3) named.push(`${(lines.length - 3).toLocaleString('en')} more`)
  return `Lines ${new Intl.ListFormat('en-GB').format(named)} are`
}
