/** Gives each pair of whole numbers a number of its own, from 0 up. */
export interface PairTable {
  count: number
  /** The two halves of each pair. */
  firsts: Uint32Array
  seconds: Uint32Array
  /** A hash table of each pair's number plus one. */
  slots: Uint32Array
}

/** A larger table no longer fits the processor's caches. Later pairs get a new number each time that they occur. */
const mostHashed = 2 ** 18

export const newPairTable = (): PairTable => ({
  count: 0,
  firsts: new Uint32Array(0),
  seconds: new Uint32Array(0),
  slots: new Uint32Array(0),
})

/** The same numbers in an array of at least that length. */
export function withRoom<Numbers extends Uint32Array | Float64Array>(numbers: Numbers, length: number): Numbers {
  if (numbers.length >= length) return numbers
  const Longer = numbers.constructor as new (length: number) => Numbers
  const longer = new Longer(Math.max(length, 2 * numbers.length))
  longer.set(numbers)
  return longer
}

const hashOf = (first: number, second: number): number =>
  Math.imul(Math.imul(first, 0x85ebca6b) + second, 0x9e3779b1) >>> 10

function makeRoom(table: PairTable, more: number): void {
  const firsts = (table.firsts = withRoom(table.firsts, table.count + more))
  const seconds = (table.seconds = withRoom(table.seconds, table.count + more))
  const wanted = 2 * Math.min(table.count + more, mostHashed)
  if (table.slots.length >= wanted) return
  const slots = (table.slots = new Uint32Array(2 ** Math.ceil(Math.log2(wanted))))
  const mask = slots.length - 1
  for (let pair = 0; pair < table.count; pair++) {
    let slot = hashOf(firsts[pair], seconds[pair]) & mask
    while (slots[slot]) slot = (slot + 1) & mask
    slots[slot] = pair + 1
  }
}

/** Replaces each of the leading `ids` by the number of the pair that it makes with its code. */
export function pairUp(table: PairTable, ids: Uint32Array, codes: Uint32Array, length: number): void {
  makeRoom(table, length)
  const { firsts, seconds, slots } = table
  const mask = slots.length - 1
  for (let i = 0; i < length; i++) {
    const first = ids[i]
    const second = codes[i]
    let slot = hashOf(first, second) & mask
    let pair = slots[slot] - 1
    while (pair >= 0 && (firsts[pair] !== first || seconds[pair] !== second))
      pair = slots[(slot = (slot + 1) & mask)] - 1
    if (pair < 0) {
      pair = table.count++
      firsts[pair] = first
      seconds[pair] = second
      if (pair < mostHashed) slots[slot] = pair + 1
    }
    ids[i] = pair
  }
}
