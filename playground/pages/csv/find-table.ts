import { isMissing, looksLikeValue } from './cells'
import { commonest } from './split'
import type { Line, Note } from './types'
import { linesAre, quote } from './wording'

const filled = ({ cells }: Line): string[] => cells.filter(Boolean)
const reach = ({ cells }: Line): number => cells.findLastIndex(Boolean) + 1
const isComment = ({ cells }: Line): boolean => /^#\s*\S/.test(cells[0]) && cells[0].includes(' ')
const totalLabel = /^(?:(?:grand |sub)?totals?|totale|sum|summe|gesamt|合計|合计):?$/i

/** The number of the header's line, or 0 if the first line of the table is data. */
function headerLineOf(lines: Line[]): number {
  const sample = lines.slice(0, 200)
  const later = sample.slice(sample.length >> 1)
  const width = commonest(later.map(reach))
  // A title fills few cells. A header may leave its first cell blank, above a column of row numbers.
  const wide = sample
    .slice(0, 50)
    .filter((line) => (filled(line).length + (line.cells[0] ? 0 : 1)) * 2 > width)
  const uncommented = wide.filter((line) => !isComment(line) || reach(line) === width)
  const candidates = uncommented.length ? uncommented : sample

  const ofValues = Array.from({ length: width }, (_, at) => at).filter((at) => {
    const cells = later.map(({ cells }) => cells[at]).filter((cell) => !isMissing(cell))
    return cells.filter(looksLikeValue).length > cells.length * 0.6
  })
  const [first] = candidates
  if (!ofValues.length) return first.number

  const named = candidates.filter(({ cells }) =>
    ofValues.every((at) => !isMissing(cells[at]) && !looksLikeValue(cells[at])),
  )
  const header = named.find((line) => reach(line) >= width) ?? named[0]
  if (header) return header.number
  // Years and months are usual names for columns of figures.
  const periods = ofValues.filter((at) => /^(?:19|20)\d\d(?:-\d\d)?$/.test(first.cells[at]))
  const isData =
    ofValues.every((at) => looksLikeValue(first.cells[at] ?? '')) &&
    periods.length < Math.min(2, ofValues.length)
  return isData ? 0 : first.number
}

/** Takes totals and remarks off the end of the rows. */
function takeFooter(rows: Line[], width: number): Line[] {
  const isRemark = (line: Line) => width > 2 && reach(line) === 1
  const isTotal = (line: Line) => width > 1 && totalLabel.test(filled(line)[0])
  const end = rows.findLastIndex((line) => !isRemark(line) && !isTotal(line)) + 1
  return end && rows.length - end <= 10 ? rows.splice(end) : []
}

function namesOf(cells: string[], width: number): string[] {
  const taken = new Set<string>()
  return Array.from({ length: width }, (_, at) => {
    const written = cells[at]?.replace(/\s+/g, ' ') || `Column ${at + 1}`
    let name = written
    for (let count = 2; taken.has(name); count++) name = `${written} (${count})`
    taken.add(name)
    return name
  })
}

/** Tells the header and the rows from what stands around them, and notes every line that it leaves out. */
export function findTable(
  lines: Line[],
  chosenLine: number | undefined,
  notes: Note[],
): { names: (string | undefined)[]; rows: Line[]; headerLine: number } {
  if (!lines.length) throw new Error('The file is empty.')
  const headerLine = chosenLine ?? headerLineOf(lines)
  const header = lines.find(({ number }) => number === headerLine)
  if (headerLine && !header) throw new Error(`Line ${headerLine} is empty, so it cannot be the header.`)
  if (!header && chosenLine === undefined)
    notes.push({
      text: 'The first line looks like data, so the columns are numbered. If it is a header, set the header’s line.',
      isWarning: true,
    })

  function leaveOut(some: Line[], reason: string, isWarning?: boolean): void {
    if (some.length)
      notes.push({
        text: `${linesAre(some)} left out, ${reason}: ${quote(filled(some[0]).join(' '))}`,
        isWarning,
      })
  }
  const above = lines.filter(({ number }) => number < headerLine)
  leaveOut(above, 'above the header')
  let rows = lines.slice(header ? above.length + 1 : 0)
  function drop(test: (line: Line) => boolean, reason: string, isWarning?: boolean): void {
    leaveOut(rows.filter(test), reason, isWarning)
    rows = rows.filter((line) => !test(line))
  }

  const names = header?.cells ?? []
  const width = header ? names.length : commonest(rows.map(({ cells }) => cells.length))
  if (width > 1) {
    drop(
      ({ cells }) => names.length > 0 && names.every((name, at) => name === cells[at]),
      'as the header again',
    )
    drop((line) => isComment(line) && line.cells.length < width, 'as a comment')
  }
  leaveOut(takeFooter(rows, width), 'as a total or a remark under the table')

  const tooLong = `with more cells than the ${width} of the header`
  const long = rows.filter((line) => reach(line) > width)
  if (long.length * 2 > rows.length)
    throw new Error(
      `${linesAre(long)} written ${tooLong} on line ${headerLine}. Check the separator and the header’s line, and that values with a separator in them are in quotes.`,
    )
  drop((line) => reach(line) > width, `${tooLong}, perhaps from a separator that is not in quotes`, true)
  if (!rows.length) throw new Error('The file has a header, and no rows under it.')

  const needed = header ? reach(header) : width
  const short = rows.filter(({ cells }) => cells.length < needed)
  if (short.length)
    notes.push({
      text: `${linesAre(short)} shorter than the header, so the last cells are blank.`,
      isWarning: true,
    })
  if (width === 1)
    notes.push({
      text: 'Only one column was found. If there should be more, choose the separator.',
      isWarning: true,
    })

  // A column with no name and no values comes from a separator at the edge of each line.
  const isUsed = (at: number) => names[at] || rows.some(({ cells }) => cells[at])
  return { names: namesOf(names, width).map((name, at) => (isUsed(at) ? name : undefined)), rows, headerLine }
}
