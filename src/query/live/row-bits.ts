/** A set of row numbers as a bit for each row, which is small enough to stay in the processor's cache. */
export function bitsOf(numbers: Iterable<number>, rowCount: number): Int32Array {
  const bits = new Int32Array((rowCount >>> 5) + 1)
  for (const number of numbers) bits[number >>> 5] |= 1 << number
  return bits
}

export function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555)
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

/** For each word of a set, the number of its rows that come before that word. */
export function countsBefore(bits: Int32Array): Int32Array {
  const counts = new Int32Array(bits.length)
  for (let word = 1; word < bits.length; word++) counts[word] = counts[word - 1] + countBits(bits[word - 1])
  return counts
}
