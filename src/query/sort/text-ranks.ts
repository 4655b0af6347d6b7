import { gallop } from '../gallop'
import { hashOf } from '../hash'
import { inChunks, type Work } from '../work'
import { mergeSort } from './merge'
import { createSorter } from './radix'
import { sortRoughly } from './rough-order'

type Compare = (a: string, b: string) => number

/** The dictionary has at most 2 to the power of this places. A text is looked for in so many of them. */
const dictionaryBits = 20
const mostProbes = 4
/** After so many new texts in a row, the dictionary is only sampled, until a text repeats. */
const longestNovelty = 4000
const fewTexts = 200
const batchSize = 256

/**
 * Checks every pair of neighbours, and moves a text that is out of place back to where it belongs. Returns for each
 * place whether its text differs from the one before, or undefined once the moves have used up their allowance.
 */
function* correct(
  texts: string[],
  order: Uint32Array,
  compare: Compare,
  allowance: number,
): Work<Uint8Array | undefined> {
  const differs = new Uint8Array(order.length)
  const batch: string[] = []
  let next = 1
  let last = texts[order[0]]

  function moveBack(from: number, text: string): number {
    const index = order[from]
    const to = from - gallop(1, from, (back) => compare(texts[order[from - 1 - back]], text) > 0)
    differs[to] = 1
    order.copyWithin(to + 1, to, from)[to] = index
    differs.copyWithin(to + 1, to, from)[to] = +(!to || compare(texts[order[to - 1]], text) !== 0)
    return 1 + (from - to) / 2000
  }

  function checkBatch(): number {
    const start = next
    const end = Math.min(order.length, start + batchSize)
    // The texts lie all over memory. Touching a batch of them in a tight loop lets the processor fetch them side by side.
    for (let i = start; i < end; i++) differs[i] = (batch[i - start] = texts[order[i]]).charCodeAt(0)
    let cost = 0
    for (; next < end && cost < batchSize; next++) {
      const text = batch[next - start]
      const difference = compare(last, text)
      differs[next] = difference ? 1 : 0
      if (difference > 0) cost += moveBack(next, text)
      else last = text
    }
    allowance -= cost
    return next - start
  }

  while (next < order.length) {
    yield checkBatch()
    if (allowance < 0) return undefined
  }
  return differs
}

/** The rank of each text, from 1. The rough order is only a head start: `compare` has the last word. */
function* ranksOf(texts: string[], compare: Compare, locale: string | undefined): Work<Uint32Array> {
  const count = texts.length
  const sorter = yield* createSorter(count)
  const byText: Compare = (a, b) => (a === b ? 0 : compare(a, b))
  let differs: Uint8Array | undefined
  if (count > fewTexts) {
    yield* sortRoughly(texts, sorter, locale)
    differs = yield* correct(texts, sorter.order, byText, count / 2)
  }
  const { order } = sorter
  if (!differs) {
    yield* mergeSort(order, (a, b) => byText(texts[a], texts[b]))
    differs = yield* correct(texts, order, byText, Infinity)
  }
  const ranks = new Uint32Array(count)
  let rank = 1
  yield* inChunks(count, (start, end) => {
    for (let i = start; i < end; i++) ranks[order[i]] = rank += differs![i]
  })
  return ranks
}

/** For each position a number that sorts as its text does: equal for texts that compare equal, and 0 for a blank. */
export function* textRanks(
  count: number,
  textAt: (position: number) => string | null,
  compare: Compare,
  locale: string | undefined,
): Work<Uint32Array> {
  const texts: string[] = []
  // Until the texts are ranked, this holds each position's place among them, from 1.
  const result = new Uint32Array(count)
  // A `Map` is three times slower to fill, and pauses as it grows. This may forget a text, which is then ranked twice.
  const bits = Math.min(dictionaryBits, 33 - Math.clz32(count))
  const dictionary = new Uint32Array(2 ** bits)
  function placeOf(text: string): number {
    let slot = hashOf(text) >>> (32 - bits)
    for (let probes = 1; dictionary[slot]; probes++) {
      if (texts[dictionary[slot] - 1] === text) return dictionary[slot]
      if (probes === mostProbes) break
      slot = (slot + 1) & (dictionary.length - 1)
    }
    return (dictionary[slot] = texts.push(text))
  }

  let novelty = 0
  yield* inChunks(count, (start, end) => {
    for (let i = start; i < end; i++) {
      const text = textAt(i)
      if (text === null) continue
      const known = texts.length
      result[i] = novelty < longestNovelty || i % 61 === 0 ? placeOf(text) : texts.push(text)
      novelty = result[i] > known ? novelty + 1 : 0
    }
  })
  const ranks = yield* ranksOf(texts, compare, locale)
  yield* inChunks(count, (start, end) => {
    for (let i = start; i < end; i++) if (result[i]) result[i] = ranks[result[i] - 1]
  })
  return result
}
