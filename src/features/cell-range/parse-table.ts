/** The end of a quoted cell that opens at `start`, or -1 when that quote is part of the text. */
function closingQuote(text: string, start: number): number {
  let at = text.indexOf('"', start + 1)
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2)
  return at >= 0 && /^[\t\n]?$/.test(text.charAt(at + 1)) ? at : -1
}

function split(text: string, limit: number, quotesTabs: boolean): string[][] | undefined {
  const lines: string[][] = [[]]
  const separator = /[\t\n]/g
  for (let start = 0, count = 1; count <= limit; count++) {
    const close = text[start] === '"' ? closingQuote(text, start) : -1
    const quoted = close < 0 ? undefined : text.slice(start + 1, close)
    const isQuoted = quoted !== undefined && (quotesTabs || !quoted.includes('\t'))
    separator.lastIndex = isQuoted ? close : start
    const end = separator.test(text) ? separator.lastIndex - 1 : text.length
    lines[lines.length - 1].push(isQuoted ? quoted.replaceAll('""', '"') : text.slice(start, end))
    if (end === text.length) return lines
    if (text[end] === '\n') lines.push([])
    start = end + 1
  }
}

const isRectangle = (lines: string[][]): boolean => lines.every(({ length }) => length === lines[0].length)

/** With line feeds for line ends, which a system's clipboard may have changed. */
export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n')

/** The cells of tab-separated text, line by line. Undefined as soon as there are more than `limit`. */
export function parseTable(given: string, limit = Infinity): string[][] | undefined {
  // Spreadsheets end the last line too. Any further line end is a row that is blank.
  const text = withLineFeeds(given)
    .replace(/^\ufeff/, '')
    .replace(/\n$/, '')
  const lines = split(text, limit, true)
  if (!lines || isRectangle(lines)) return lines
  // Excel leaves quotes as they are, so a stray one may have paired up with one in a later cell.
  const plainer = split(text, limit, false)
  return plainer && isRectangle(plainer) ? plainer : lines
}
