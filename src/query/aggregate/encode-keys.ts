import { forEachIndex, type Work } from '../work'
import type { KeyReader, Value } from './group-key'
import { rankValues } from './rank-values'
import { plainField, type ColumnPass, type Fields, type Matches } from './read-rows'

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

/** With a `field`, a cell that equals a known value has that value, and needs no reading. */
function encode(
  { rows, subset }: Matches,
  field: string | undefined,
  reader: KeyReader,
  dictionary: Dictionary,
  codes: Uint32Array,
  start: number,
  end: number,
): void {
  const { known } = dictionary
  for (let i = start; i < end; i++) {
    const row = subset ? subset[i] : i
    const code = field === undefined ? undefined : known.get((rows[row] as Fields)?.[field])
    codes[i] = code ?? codeOf(reader.coarse(reader.cellOf(rows[row])), row, reader, dictionary)
  }
}

export interface KeyEncoder {
  reader: KeyReader
  pass: ColumnPass
  /** To be called once `pass` has seen every position. */
  finish(): Work<EncodedKeys>
}

export function keyEncoder(matches: Matches, reader: KeyReader, locale: string | undefined): KeyEncoder {
  const codes = new Uint32Array((matches.subset ?? matches.rows).length)
  const dictionary: Dictionary = { known: new Map(), values: [], examples: [] }
  const field = reader.keepsValues ? plainField(reader.column) : undefined
  return {
    reader,
    pass: (start, end) => encode(matches, field, reader, dictionary, codes, start, end),
    finish: () => rankCodes(matches, reader, dictionary, codes, locale),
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
