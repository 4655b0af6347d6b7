import { forEachIndex, type Work } from '../work'
import type { KeyReader, Value } from './group-key'
import { keyCell, plainField, type PlainField } from '../plain-fields'
import { rankValues } from './rank-values'
import type { Matches } from './read-rows'

/** The key at each position is `values[ranks[codes[position]]]`. */
export interface EncodedKeys {
  codes: Uint32Array
  ranks: Uint32Array
  /** Ascending, with the blank first. A rank that no code has holds null. */
  values: Value[]
  /** For each rank, the number of its first row, which is past the end when no row has it. */
  examples: Uint32Array
}

interface Dictionary {
  known: Map<unknown, number>
  values: Value[]
  examples: number[]
}

/** A larger `Map` pauses for too long when it grows. Later values get a code each time, and meet in their rank. */
const largestDictionary = 130_000

function codeOf(
  value: Value,
  row: number,
  { fine }: KeyReader,
  { known, values, examples }: Dictionary,
): number {
  let code = known.get(value)
  if (code === undefined) {
    code = values.push(value === null ? null : fine(value)) - 1
    examples.push(row)
    if (code < largestDictionary) known.set(value, code)
  }
  return code
}

function encode(
  { rows, subset }: Matches,
  reader: KeyReader,
  dictionary: Dictionary,
  codes: Uint32Array,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i++) {
    const row = subset ? subset[i] : i
    codes[i - start] = codeOf(reader.coarse(reader.cellOf(rows[row])), row, reader, dictionary)
  }
}

/** The cells that were read last, and their codes, each in the slot that its hash names. It is quicker than a `Map`. */
interface Recent {
  cells: unknown[]
  codes: Uint32Array
}

/** What no cell equals. */
const emptySlot = {}

function hashOf(cell: unknown): number {
  if (typeof cell !== 'string') return typeof cell === 'number' ? cell | 0 : cell === true ? 1 : 0
  const { length } = cell
  if (!length) return 2
  const letters =
    (cell.charCodeAt(0) << 16) ^ (cell.charCodeAt(length - 1) << 8) ^ cell.charCodeAt(length >> 1)
  return Math.imul(letters ^ (length << 24), 0x9e3779b1) >>> 20
}

/** For a column whose cells are stored as they are: the same cell has the same code, and needs no reading. */
function encodePlain(
  { rows, subset }: Matches,
  { key, place }: PlainField,
  recent: Recent,
  read: (cell: unknown, row: number) => number,
  codes: Uint32Array,
  start: number,
  end: number,
): void {
  const { cells, codes: known } = recent
  const mask = known.length - 1
  for (let i = start; i < end; i++) {
    const row = subset ? subset[i] : i
    const cell = keyCell(rows[row], key, place)
    const slot = hashOf(cell) & mask
    if (cells[slot] !== cell) {
      known[slot] = read(cell, row)
      // An object may be formatted by its row.
      cells[slot] = typeof cell === 'object' && cell ? emptySlot : cell
    }
    codes[i - start] = known[slot]
  }
}

function encoderOf(matches: Matches, reader: KeyReader, dictionary: Dictionary): KeyEncoder['encode'] {
  const field = plainField(reader.column, 'key')
  if (!field) return (codes, start, end) => encode(matches, reader, dictionary, codes, start, end)
  const slots = matches.rows.length > 4096 ? 4096 : 64
  const recent: Recent = { cells: new Array(slots).fill(emptySlot), codes: new Uint32Array(slots) }
  const read = (cell: unknown, row: number): number =>
    (reader.keepsValues ? dictionary.known.get(cell) : undefined) ??
    codeOf(reader.coarse(reader.cellOf(matches.rows[row])), row, reader, dictionary)
  return (codes, start, end) => encodePlain(matches, field, recent, read, codes, start, end)
}

export interface KeyEncoder {
  reader: KeyReader
  /** Writes the codes of some positions to the start of `codes`. Different codes may stand for the same key. */
  encode(codes: Uint32Array, start: number, end: number): void
  /** The number of codes that it has given out. */
  count(): number
  /** To be called once every position is encoded. */
  rank(codes: Uint32Array): Work<EncodedKeys>
}

export function keyEncoder(matches: Matches, reader: KeyReader, locale: string | undefined): KeyEncoder {
  const dictionary: Dictionary = { known: new Map(), values: [], examples: [] }
  return {
    reader,
    encode: encoderOf(matches, reader, dictionary),
    count: () => dictionary.values.length,
    rank: (codes) => rankCodes(matches, reader, dictionary, codes, locale),
  }
}

function* rankCodes(
  matches: Matches,
  reader: KeyReader,
  dictionary: Dictionary,
  codes: Uint32Array,
  locale: string | undefined,
): Work<EncodedKeys> {
  dictionary.known.clear()

  const { length } = dictionary.values
  const ranks = yield* rankValues(length, (code) => dictionary.values[code], reader.type, locale)
  let last = 0
  yield* forEachIndex(length, (code) => (last = Math.max(last, ranks[code])))
  const values = new Array<Value>(last + 1).fill(null)
  const examples = new Uint32Array(last + 1).fill(matches.rows.length)
  // Backwards, so that the first row of a key is the one that stays.
  yield* forEachIndex(length, (step) => {
    const code = length - 1 - step
    values[ranks[code]] = dictionary.values[code]
    examples[ranks[code]] = dictionary.examples[code]
  })
  return { codes, ranks, values, examples }
}
