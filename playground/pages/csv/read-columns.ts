import type { Moment } from '../../../src/query/moments'
import { hundredths } from '../../../src/query/numbers'
import type { Convention, Readings } from '../../../src/query/spelling'
import {
  booleanOf,
  isCode,
  isDate,
  isMissing,
  isNumber,
  isTime,
  momentsOf,
  numbersOf,
  shortYear,
  unitOf,
} from './cells'
import type { Cell, Choices, CsvColumn, Line, Note } from './types'
import { quote } from './wording'

type Kind = 'text' | 'boolean' | 'number' | 'date' | 'time'

/** What all the cells of a column show about it. */
interface Survey {
  header: string
  at: number
  kind: Kind
  /** The different cells, without the missing ones. */
  cells: string[]
  /** A cell that fits only the first convention, and one that fits only the second. */
  proofs: [first?: string, second?: string]
  /** A cell that has another meaning in each convention. */
  ambiguous?: string
}

export interface ReadColumn extends Omit<CsvColumn, 'field'> {
  at: number
  read(cell: string): Cell
}

const tests = {
  boolean: (cell: string) => booleanOf(cell) !== undefined,
  number: isNumber,
  date: isDate,
  time: isTime,
}
const conventions = {
  number: { names: ['a decimal point', 'a decimal comma'], choice: 'decimal mark' },
  date: { names: ['the day first', 'the month first'], choice: 'order of dates' },
}
const currencies: Record<string, string> = {
  $: 'USD',
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'JPY',
  '₹': 'INR',
  R$: 'BRL',
}
const dateHeader = /date|datum|fecha|day|(?:ed|_at|_on|due)$/i

function kindOf(header: string, cells: string[]): Kind {
  const sample = cells.slice(0, 200)
  if (!cells.length || cells.some(isCode)) return 'text'
  // Only its header tells 20240415 from a number.
  if (dateHeader.test(header) && sample.every(isDate)) return 'date'
  const kinds = ['boolean', 'number', 'date', 'time'] as const
  return kinds.find((kind) => sample.filter(tests[kind]).length * 2 > sample.length) ?? 'text'
}

function survey(header: string, at: number, rows: Line[]): Survey {
  const cells = [...new Set(rows.map((row) => row.cells[at]))].filter((cell) => !isMissing(cell))
  const found: Survey = { header, at, kind: kindOf(header, cells), cells, proofs: [] }
  if (found.kind !== 'number' && found.kind !== 'date') return found
  for (const cell of cells) {
    const [first, second] = found.kind === 'number' ? numbersOf(cell) : momentsOf(cell)
    if (first && second) found.ambiguous ??= first === second ? undefined : cell
    else if (first || second) found.proofs[first ? 0 : 1] ??= cell
  }
  return found
}

/** The convention that some columns prove, unless they prove both or neither. */
function provenBy(columns: Survey[]): Convention | undefined {
  const [first, second] = [0, 1].map((which) => columns.some(({ proofs }) => proofs[which]))
  return first === second ? undefined : first ? 0 : 1
}

function numberColumn({ header, cells }: Survey, pick: (readings: Readings<string>) => string, unit = '') {
  const digits = new Map(cells.map((cell) => [cell, pick(numbersOf(cell))]))
  let decimals = 0
  for (const text of digits.values())
    decimals = Math.max(decimals, /e/i.test(text) ? 20 : (text.split('.')[1]?.length ?? 0))
  const format: Intl.NumberFormatOptions = { maximumFractionDigits: Math.min(decimals, 20) }
  if (decimals <= 4) format.minimumFractionDigits = decimals
  const isLabel =
    /(?:^|[\W_])(?:id|no|nr|year|zip|code)\.?$/i.test(header) ||
    cells.every((cell) => /^(?:19|20)\d\d$/.test(cell))
  if (isLabel) format.useGrouping = false
  const currency = /^[A-Z]{3}$/.test(unit) ? unit : currencies[unit]
  const toNumber = (text: string) => Number(unit === '%' ? hundredths(text) : text)
  return {
    header: unit && unit !== '%' && !currency ? `${header} (${unit})` : header,
    dataType: currency ? 'currency' : unit === '%' ? 'percent' : 'number',
    format: currency ? { currency, ...(decimals !== 1 && format) } : format,
    read: (cell: string) => (digits.has(cell) ? toNumber(digits.get(cell) ?? '') : null),
  } as const
}

function dateColumn({ header, cells }: Survey, pick: (readings: Readings<Moment>) => Moment, notes: Note[]) {
  const moments = cells.map((cell) => pick(momentsOf(cell)))
  const instants = moments.map(({ wall, offset = 0 }) => new Date(wall - offset).toISOString())
  const hasTime = instants.some((instant) => !instant.endsWith('T00:00:00.000Z'))
  const values = new Map(cells.map((cell, at) => [cell, hasTime ? instants[at] : instants[at].slice(0, 10)]))
  if (moments.some(({ offset }) => offset))
    notes.push({ text: `The times in ${quote(header)} are shown in UTC.` })
  const short = cells.find((cell) => shortYear.test(cell))
  if (short)
    notes.push({
      text: `${quote(header)} has years of two digits, which are taken for 1950 to 2049: ${quote(short)} is ${values.get(short)?.slice(0, 10)}.`,
    })
  return {
    dataType: hasTime ? 'dateTime' : 'date',
    read: (cell: string) => values.get(cell) ?? null,
  } as const
}

function readColumn(
  column: Survey,
  fallback: Convention | undefined,
  rows: Line[],
  notes: Note[],
): ReadColumn {
  const { header, at, kind, cells, proofs, ambiguous } = column
  const asText: ReadColumn = { header, at, dataType: 'string', read: (cell) => cell || null }
  const where = (cell: string) =>
    `${quote(cell)} on line ${rows.find((row) => row.cells[at] === cell)?.number}`
  function keepAsText(reason: string): ReadColumn {
    notes.push({ text: `${quote(header)} is kept as text, because ${reason}.`, isWarning: true })
    return asText
  }
  if (kind === 'text') return asText
  const odd = cells.find((cell) => !tests[kind](cell))
  if (odd) return kind === 'boolean' ? asText : keepAsText(`${where(odd)} is not a ${kind}`)

  let typed: Partial<ReadColumn>
  if (kind === 'boolean') typed = { dataType: 'boolean', read: (cell) => booleanOf(cell) ?? null }
  else if (kind === 'time') typed = { dataType: 'time', read: (cell) => (isMissing(cell) ? null : cell) }
  else {
    const { names, choice } = conventions[kind]
    if (proofs[0] && proofs[1])
      return keepAsText(`${where(proofs[0])} has ${names[0]}, and ${where(proofs[1])} has ${names[1]}`)
    const convention = provenBy([column]) ?? fallback
    if (ambiguous && convention === undefined)
      return keepAsText(`${where(ambiguous)} may have ${names[0]} or ${names[1]}. Choose the ${choice}`)
    const pick = <Value>(readings: Readings<Value>) => readings[convention ?? 0] as Value
    if (kind === 'date') typed = dateColumn(column, pick, notes)
    else {
      const unit = cells.map(unitOf).find(Boolean)
      // An amount may leave out its currency, but 5 is not 5%, nor 5 m.
      const mayBeBare = !!unit && unit in currencies
      const other = unit && cells.find((cell) => unitOf(cell) !== unit && (unitOf(cell) || !mayBeBare))
      if (other) return keepAsText(`${where(other)} is not in ${unit}, as others are`)
      if (dateHeader.test(header) && cells.every((cell) => /^[34]\d{4}(?:[.,]\d+)?$/.test(cell)))
        notes.push({
          text: `${quote(header)} may hold a spreadsheet’s day numbers, such as ${where(cells[0])}. Format them as dates there.`,
          isWarning: true,
        })
      typed = numberColumn(column, pick, unit)
    }
  }
  const mark = rows.find((row) => row.cells[at] && isMissing(row.cells[at]))?.cells[at]
  if (mark) notes.push({ text: `In ${quote(header)}, marks such as ${where(mark)} count as blank.` })
  return { ...asText, ...typed }
}

/** Gives each column a type that fits all its cells. Where that would take a guess, it stays text and a note says why. */
export function readColumns(
  names: (string | undefined)[],
  rows: Line[],
  choices: Choices,
  notes: Note[],
): { columns: ReadColumn[]; used: Choices } {
  const surveys = names.flatMap((name, at) => (name ? survey(name, at, rows) : []))
  const [numbers, dates] = ['number', 'date'].map((kind) => surveys.filter((one) => one.kind === kind))
  // Between commas, an unquoted 1.234 is what every program means by it.
  const hasOnlyPoints =
    choices.separator === ',' && !numbers.some(({ cells }) => cells.some((cell) => cell.includes(',')))
  const mark = choices.decimalMark
    ? choices.decimalMark === '.'
      ? 0
      : 1
    : hasOnlyPoints
      ? 0
      : provenBy(numbers)
  const order = choices.dateOrder ? (choices.dateOrder === 'dayFirst' ? 0 : 1) : provenBy(dates)
  return {
    columns: surveys.map((one) => readColumn(one, one.kind === 'date' ? order : mark, rows, notes)),
    used: {
      decimalMark: mark === undefined ? undefined : mark ? ',' : '.',
      dateOrder: order === undefined ? undefined : order ? 'monthFirst' : 'dayFirst',
    },
  }
}
