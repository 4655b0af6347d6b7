import { hashOf } from '../hash'
import type { Key } from '../types'
import { inChunks, type Work } from '../work'

export type RowFinder = (key: Key) => number | undefined

/** After so many guesses that miss, the keys are spread unevenly, and halving is the surer way. */
const mostGuesses = 5

/** Finds a key among ascending numbers, by guessing its place from its size. */
function searchIn(keys: readonly number[]): RowFinder {
  return (key) => {
    if (typeof key !== 'number') return undefined
    let low = 0
    let high = keys.length - 1
    for (let guesses = 0; low <= high && keys[low] <= key && key <= keys[high]; guesses++) {
      const share: number = guesses < mostGuesses ? (key - keys[low]) / (keys[high] - keys[low]) || 0 : 0.5
      const row: number = low + Math.round(share * (high - low))
      if (keys[row] === key) return row
      if (keys[row] < key) low = row + 1
      else high = row - 1
    }
    return undefined
  }
}

/** A hash table that has its size from the start. A `Map` of a million keys holds up the page each time it grows. */
function* hashTableOf(keys: readonly Key[], duplicateError: (key: Key) => Error): Work<RowFinder> {
  const bits = Math.ceil(Math.log2(keys.length * 2 + 2))
  /** Row numbers plus one, so that 0 is a free place. */
  const table = new Uint32Array(2 ** bits)

  function placeOf(key: Key): number {
    let place = hashOf(key) >>> (32 - bits)
    while (table[place] && keys[table[place] - 1] !== key) place = (place + 1) & (table.length - 1)
    return place
  }

  yield* inChunks(keys.length, (start, end) => {
    for (let row = start; row < end; row++) {
      const place = placeOf(keys[row])
      if (table[place]) throw duplicateError(keys[row])
      table[place] = row + 1
    }
  })
  return (key) => {
    const entry = table[placeOf(key)]
    return entry ? entry - 1 : undefined
  }
}

/** Finds row numbers by key. Numbers that ascend, as a database hands them out, are unique and need no table. */
export function* indexKeys(keys: readonly Key[], duplicateError: (key: Key) => Error): Work<RowFinder> {
  let ascends = true
  yield* inChunks(keys.length, (start, end) => {
    for (let row = start; ascends && row < end; row++)
      ascends = typeof keys[row] === 'number' && (!row || keys[row - 1] < keys[row])
  })
  return ascends ? searchIn(keys as number[]) : yield* hashTableOf(keys, duplicateError)
}
