import { forEachIndex, inChunks, type Work } from '../work'
import type { KeyReader, Value } from './group-key'
import { rankValues } from './rank-values'

/** The rows that are grouped: those that `subset` names, or all. A position counts among these. */
export interface Matches {
  rows: readonly unknown[]
  subset: Uint32Array | null
}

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

function encode(
  { rows, subset }: Matches,
  { cellOf, coarse, fine }: KeyReader,
  { known, values, examples }: Dictionary,
  codes: Uint32Array,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i++) {
    const row = subset ? subset[i] : i
    const value = coarse(cellOf(rows[row]))
    let code = known.get(value)
    if (code === undefined) {
      code = values.push(value === null ? null : fine(value)) - 1
      examples.push(row)
      if (code < largestDictionary) known.set(value, code)
    }
    codes[i] = code
  }
}

export function* encodeKeys(
  matches: Matches,
  reader: KeyReader,
  locale: string | undefined,
): Work<EncodedKeys> {
  const codes = new Uint32Array((matches.subset ?? matches.rows).length)
  const dictionary: Dictionary = { known: new Map(), values: [], examples: [] }
  yield* inChunks(codes.length, (start, end) => encode(matches, reader, dictionary, codes, start, end))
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
