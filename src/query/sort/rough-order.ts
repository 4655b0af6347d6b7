import { inChunks, type Work } from '../work'
import { mergeSort } from './merge'
import type { Sorter } from './radix'

const sampleSize = 20_000
const mostWords = 6

interface Alphabet {
  /** By character code, from 1. Letters that differ only in case or accent weigh the same. */
  weights: Uint16Array
  bits: number
  /** How many characters the texts start with alike. */
  shared: number
  longest: number
}

/** Taken from a sample. A character outside it weighs most, which is the cheapest mistake to put right. */
function* alphabetOf(texts: string[], locale: string | undefined): Work<Alphabet> {
  const stride = Math.ceil(texts.length / sampleSize)
  const weights = new Uint16Array(65_536)
  const used: number[] = []
  let shared = 200
  let longest = 0
  yield* inChunks(Math.floor(texts.length / stride), (start, end) => {
    for (let i = start; i < end; i++) {
      const text = texts[i * stride]
      const stop = Math.min(text.length, shared + 64)
      longest = Math.max(longest, stop)
      shared = Math.min(shared, stop)
      for (let at = 0; at < stop; at++) {
        const code = text.charCodeAt(at)
        if (at < shared && code !== texts[0].charCodeAt(at)) shared = at
        weights[code] ||= used.push(code)
      }
    }
  })
  const codes = Uint32Array.from(used)
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' })
  const byLetter = (a: number, b: number): number => compare(String.fromCharCode(a), String.fromCharCode(b))
  yield* mergeSort(codes, byLetter)
  let weight = 0
  const byRank = codes.map((code, i) => (i && !byLetter(codes[i - 1], code) ? weight : ++weight))
  weights.fill(++weight)
  codes.forEach((code, i) => (weights[code] = byRank[i]))
  return { weights, bits: 32 - Math.clz32(weight), shared, longest }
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
export function* sortRoughly(texts: string[], sorter: Sorter, locale: string | undefined): Work {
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
