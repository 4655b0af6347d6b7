/** Gives each pair of whole numbers a number of its own, from 0 up. */
export interface PairTable {
  count: number
  /** The two halves of each pair. */
  firsts: Uint32Array
  seconds: Uint32Array
  /** Holds each pair's number plus one. */
  slots: Uint32Array
  /** While every possible pair can have a slot of its own, the bits of the second half in its place. Then it is hashed. */
  secondBits: number | undefined
}

/** A larger table no longer fits the processor's caches. Later pairs get a new number each time that they occur. */
const mostHashed = 2 ** 18
const mostSlots = 2 * mostHashed

export const newPairTable = (): PairTable => ({
  count: 0,
  firsts: new Uint32Array(0),
  seconds: new Uint32Array(0),
  slots: new Uint32Array(0),
  secondBits: 0,
})

/** The same numbers in an array of at least that length. */
export function withRoom<Numbers extends Uint32Array | Float64Array>(
  numbers: Numbers,
  length: number,
): Numbers {
  if (numbers.length >= length) return numbers
  const Longer = numbers.constructor as new (length: number) => Numbers
  const longer = new Longer(Math.max(length, 2 * numbers.length))
  longer.set(numbers)
  return longer
}

const hashOf = (first: number, second: number): number =>
  Math.imul(Math.imul(first, 0x85ebca6b) + second, 0x9e3779b1) >>> 10

/** The bits that it takes to number so many things. */
const bitsFor = (count: number): number => 32 - Math.clz32(Math.max(1, count) - 1)

function makeRoom(table: PairTable, more: number, firstCount: number, secondCount: number): void {
  const firsts = (table.firsts = withRoom(table.firsts, table.count + more))
  const seconds = (table.seconds = withRoom(table.seconds, table.count + more))
  const everyPair = 2 ** (bitsFor(firstCount) + bitsFor(secondCount))
  const secondBits = everyPair <= mostSlots ? bitsFor(secondCount) : undefined
  const length =
    secondBits === undefined ? 2 ** bitsFor(2 * Math.min(table.count + more, mostHashed)) : everyPair
  if (secondBits === table.secondBits && length <= table.slots.length) return
  const slots = new Uint32Array(length)
  for (
    let pair = 0;
    pair < Math.min(table.count, secondBits === undefined ? mostHashed : mostSlots);
    pair++
  ) {
    let slot =
      secondBits === undefined
        ? hashOf(firsts[pair], seconds[pair])
        : (firsts[pair] << secondBits) | seconds[pair]
    while (slots[(slot &= length - 1)]) slot++
    slots[slot] = pair + 1
  }
  Object.assign(table, { slots, secondBits })
}

function addPair(table: PairTable, first: number, second: number): number {
  table.firsts[table.count] = first
  table.seconds[table.count] = second
  return ++table.count
}

function pairByPlace(
  table: PairTable,
  secondBits: number,
  ids: Uint32Array,
  codes: Uint32Array,
  length: number,
): void {
  const { slots } = table
  for (let i = 0; i < length; i++)
    ids[i] = (slots[(ids[i] << secondBits) | codes[i]] ||= addPair(table, ids[i], codes[i])) - 1
}

function pairByHash(table: PairTable, ids: Uint32Array, codes: Uint32Array, length: number): void {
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
      pair = addPair(table, first, second) - 1
      if (pair < mostHashed) slots[slot] = pair + 1
    }
    ids[i] = pair
  }
}

/** Replaces each of the leading `ids` by the number of the pair that it makes with its code. The counts never fall. */
export function pairUp(
  table: PairTable,
  ids: Uint32Array,
  idCount: number,
  codes: Uint32Array,
  codeCount: number,
  length: number,
): void {
  makeRoom(table, length, idCount, codeCount)
  if (table.secondBits === undefined) pairByHash(table, ids, codes, length)
  else pairByPlace(table, table.secondBits, ids, codes, length)
}
