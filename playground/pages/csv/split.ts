import Papa from 'papaparse'
import type { Line } from './types'

// A tie goes to the earlier one, since commas are also common inside values.
const separators = ['\t', ';', '|', ',']

/** The most common of some numbers, and the largest of those that tie. */
export function commonest(numbers: number[]): number {
  const counts = new Map<number, number>()
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1)
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0
}

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  // The parser takes a quote for an ordinary character if a space comes before it, as in `a, "b, c"`.
  const quoted = new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, 'gm')
  const tight = text.includes(' "') ? text.replace(quoted, '$1$2') : text
  return Papa.parse<string[]>(tight, { delimiter, newline: '\n', preview })
}

/** The separator that splits the most lines, and splits them most evenly. The parser's own guess is misled by titles. */
function separatorOf(text: string): string {
  function score(separator: string): number {
    const widths = parse(text.slice(0, 200_000), separator, 200)
      .data.filter((cells) => cells.length > 1 || cells[0])
      .map((cells) => cells.length)
    const split = widths.filter((width) => width > 1)
    const usual = commonest(split)
    return split.length * 3 > widths.length
      ? split.length + split.filter((width) => width === usual).length
      : 0
  }
  const scores = separators.map(score)
  return separators[scores.indexOf(Math.max(...scores))]
}

/** Excel keeps the zeros of `="00501"`, so exports write codes that way. */
const tidy = (cell: string): string => (cell.startsWith('="') ? cell.replace(/^="(.*)"$/, '$1') : cell).trim()

/** The lines that hold something, other than a Markdown fence. Throws if a quote leaves unclear where a cell ends. */
export function split(whole: string, chosen: string | undefined): { lines: Line[]; separator: string } {
  const [hint = '', hinted] = /^"?sep=([^\w\n"\\^\]])"?.*/i.exec(whole) ?? []
  const text = whole.slice(hint.length)
  const separator = chosen ?? hinted ?? separatorOf(text)
  const { data, errors } = parse(text, separator)

  let next = 1
  const lines = data.map((cells): Line => {
    const number = next++
    for (const cell of cells) if (cell.includes('\n')) next += cell.split('\n').length - 1
    return { number, cells: cells.map(tidy) }
  })
  if (errors.length) {
    const { number } = lines[errors[0].row ?? 0]
    throw new Error(
      `Line ${number} has a quotation mark that is not closed at the end of its cell. Close it, or double it if it is part of the value.`,
    )
  }
  return { lines: lines.filter(({ cells }) => cells.some(Boolean) && !cells[0].startsWith('```')), separator }
}
