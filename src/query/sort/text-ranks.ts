import { inChunks, type Work } from '../work'
import { mergeSort } from './merge'
import { createSorter, type Sorter } from './radix'

type Compare = (a: string, b: string) => number

/** Beyond this, a `Map` is slow to fill and pauses for too long when it grows. */
const largestDictionary = 250_000
const fewTexts = 200
const mostWords = 6

interface Alphabet {
  /** By character code, from 1. Letters that differ only in case or accent weigh the same. */
  weights: Uint16Array
  bits: number
  /** How many characters all texts start with alike. */
  shared: number
  longest: number
}

function* alphabetOf(texts: string[], locale: string | undefined): Work<Alphabet> {
  const weights = new Uint16Array(65_536)
  let prefix = texts[0]
  let longest = 0
  yield* inChunks(texts.length, (start, end) => {
    for (let i = start; i < end; i++) {
      const text = texts[i]
      while (prefix && !text.startsWith(prefix)) prefix = prefix.slice(0, Math.min(prefix.length - 1, 200))
      const stop = Math.min(text.length, 256)
      if (stop > longest) longest = stop
      for (let at = 0; at < stop; at++) weights[text.charCodeAt(at)] = 1
    }
  })
  const used: number[] = []
  for (let code = 0; code < weights.length; code++) if (weights[code]) used.push(code)
  const codes = Uint32Array.from(used)
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' })
  const byLetter = (a: number, b: number): number => compare(String.fromCharCode(a), String.fromCharCode(b))
  yield* mergeSort(codes, byLetter)
  let weight = 0
  yield* inChunks(codes.length, (start, end) => {
    for (let i = start; i < end; i++)
      weights[codes[i]] = i && !byLetter(codes[i - 1], codes[i]) ? weight : ++weight
  })
  return { weights, bits: 32 - Math.clz32(weight), shared: prefix.length, longest }
}

function packWords(
  texts: string[],
  words: Uint32Array,
  { weights, bits }: Alphabet,
  from: number,
  to: number,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i++) {
    const text = texts[i]
    const stop = Math.min(to, text.length)
    let word = 0
    for (let at = from; at < stop; at++) word |= weights[text.charCodeAt(at)] << ((to - 1 - at) * bits)
    words[i] = word
  }
}

/** Sorts by the weights of the leading letters, which is the collator's order for nearly all text. */
function* sortRoughly(texts: string[], sorter: Sorter, locale: string | undefined): Work {
  const alphabet = yield* alphabetOf(texts, locale)
  const { bits, shared, longest } = alphabet
  const perWord = Math.floor(32 / bits)
  const words = new Uint32Array(texts.length)
  for (let word = Math.min(mostWords, Math.ceil((longest - shared) / perWord)) - 1; word >= 0; word--) {
    const from = shared + word * perWord
    yield* inChunks(texts.length, (start, end) =>
      packWords(texts, words, alphabet, from, from + perWord, start, end),
    )
    yield* sorter.byWords(words)
  }
}

/** The rank of each text, from 1. The rough order is only a head start: `compare` checks every pair of neighbours. */
function* ranksOf(texts: string[], compare: Compare, locale: string | undefined): Work<Uint32Array> {
  const sorter = yield* createSorter(texts.length)
  if (texts.length > fewTexts) yield* sortRoughly(texts, sorter, locale)
  const { order } = sorter
  const ranks = new Uint32Array(texts.length)
  const byText = (a: number, b: number): number => (texts[a] === texts[b] ? 0 : compare(texts[a], texts[b]))

  function* rankIfSorted(): Work<boolean> {
    let rank = 0
    let isSorted = true
    yield* inChunks(texts.length, (start, end) => {
      for (let i = start; i < end && isSorted; i++) {
        const difference = i ? byText(order[i - 1], order[i]) : -1
        isSorted = difference <= 0 || isFinal
        ranks[order[i]] = difference ? ++rank : rank
      }
    })
    return isSorted
  }
  let isFinal = false
  if (!(yield* rankIfSorted())) {
    yield* mergeSort(order, byText)
    isFinal = true
    yield* rankIfSorted()
  }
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
  let dictionary: Map<string, number> | undefined = new Map()
  yield* inChunks(count, (start, end) => {
    for (let i = start; i < end; i++) {
      const text = textAt(i)
      if (text === null) continue
      let place = dictionary?.get(text)
      if (!place) {
        place = texts.push(text)
        if (place <= largestDictionary) dictionary?.set(text, place)
        else if (place > i * 0.8) dictionary = undefined
      }
      result[i] = place
    }
  })
  dictionary = undefined
  const ranks = yield* ranksOf(texts, compare, locale)
  yield* inChunks(count, (start, end) => {
    for (let i = start; i < end; i++) if (result[i]) result[i] = ranks[result[i] - 1]
  })
  return result
}
