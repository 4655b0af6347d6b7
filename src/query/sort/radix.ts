import { inChunks, type Work } from '../work'

const digitBits = 11
const digitMask = 2047

/** Puts positions in order, one key at a time. Every step is stable, so the key given last has priority. */
export interface Sorter {
  /** The positions `0..count` in their present order. */
  readonly order: Uint32Array
  /** By an unsigned key for each position. */
  byWords(words: Uint32Array): Work
  /** By a number for each position, with NaN lowest. Overwrites the numbers. */
  byNumbers(numbers: Float64Array, descending: boolean): Work
}

export function* createSorter(count: number): Work<Sorter> {
  let order = new Uint32Array(count)
  let spareOrder = new Uint32Array(count)
  let keys = new Uint32Array(count)
  let spareKeys = new Uint32Array(count)
  yield* inChunks(count, (start, end) => fillPositions(order, start, end))

  function* byWords(words: Uint32Array, stride = 1, offset = 0): Work {
    const counts = new Uint32Array(3 << digitBits)
    yield* inChunks(count, (start, end) => gather(words, stride, offset, order, keys, counts, start, end))
    for (let digit = 0; digit < 3; digit++) {
      const places = counts.subarray(digit << digitBits, (digit + 1) << digitBits)
      if (places.includes(count)) continue
      for (let i = 0, sum = 0; i <= digitMask; i++) places[i] = (sum += places[i]) - places[i]
      yield* inChunks(count, (start, end) =>
        scatter(order, keys, spareOrder, spareKeys, places, digit * digitBits, start, end),
      )
      ;[order, spareOrder, keys, spareKeys] = [spareOrder, order, spareKeys, keys]
    }
  }

  return {
    get order() {
      return order
    },
    byWords,
    *byNumbers(numbers, descending) {
      const words = new Uint32Array(numbers.buffer)
      const high = new Uint32Array(Float64Array.of(1).buffer)[1] ? 1 : 0
      yield* inChunks(count, (start, end) =>
        toSortableBits(numbers, words, high, descending ? -1 : 0, start, end),
      )
      yield* byWords(words, 2, 1 - high)
      yield* byWords(words, 2, high)
    },
  }
}

// The loops stand apart from the generators and take all they need as arguments, which lets engines keep it in registers.

function fillPositions(order: Uint32Array, start: number, end: number): void {
  for (let i = start; i < end; i++) order[i] = i
}

/** The bits of doubles sort as unsigned integers once the sign of the positive and all of the negative are flipped. */
function toSortableBits(
  numbers: Float64Array,
  words: Uint32Array,
  high: number,
  flip: number,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i++) {
    const isBlank = Number.isNaN(numbers[i])
    const [upper, lower] = [2 * i + high, 2 * i + 1 - high]
    const sign = words[upper] >> 31
    words[upper] = (isBlank ? 0 : words[upper] ^ (sign | 0x80000000)) ^ flip
    words[lower] = (isBlank ? 0 : words[lower] ^ sign) ^ flip
  }
}

function gather(
  words: Uint32Array,
  stride: number,
  offset: number,
  order: Uint32Array,
  keys: Uint32Array,
  counts: Uint32Array,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i++) keys[i] = words[order[i] * stride + offset]
  for (let i = start; i < end; i++) {
    const key = keys[i]
    counts[key & digitMask]++
    counts[(1 << digitBits) + ((key >>> digitBits) & digitMask)]++
    counts[(2 << digitBits) + (key >>> (2 * digitBits))]++
  }
}

function scatter(
  order: Uint32Array,
  keys: Uint32Array,
  toOrder: Uint32Array,
  toKeys: Uint32Array,
  places: Uint32Array,
  shift: number,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i++) {
    const key = keys[i]
    const place = places[(key >>> shift) & digitMask]++
    toOrder[place] = order[i]
    toKeys[place] = key
  }
}
