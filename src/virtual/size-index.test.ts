import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createSizeIndex, sumSizes } from './size-index'

// Sixty-fourths, the unit of layout, add up exactly.
const size = fc.oneof(
  fc.constant(0),
  fc.integer({ min: 1, max: 500 * 64 }).map((units) => units / 64),
)
const sum = (sizes) => sizes.reduce((total, each) => total + each, 0)

test('agrees with plain sums through any resizes', () => {
  fc.assert(
    fc.property(
      fc.array(size, { minLength: 1, maxLength: 70, size: 'max' }),
      fc.option(fc.integer({ min: 1, max: 200 })),
      fc.array(fc.tuple(fc.nat(), size), { maxLength: 40, size: 'max' }),
      fc.array(fc.integer({ min: -100, max: 20_000 })),
      (declared, fixed, resizes, probes) => {
        const sizes = declared.map((each) => fixed ?? each)
        const index = createSizeIndex(sizes.length, sumSizes(sizes.length, fixed ?? ((at) => declared[at])))
        for (const [at, to] of resizes) index.resize(at % sizes.length, (sizes[at % sizes.length] = to))

        const starts = sizes.map((_, at) => sum(sizes.slice(0, at)))
        expect(sizes.map((_, at) => index.offsetOf(at))).toEqual(starts)
        expect(sizes.map((_, at) => index.sizeOf(at))).toEqual(sizes)
        expect(index.offsetOf(sizes.length)).toBe(sum(sizes))
        const offsets = [...probes, ...starts, ...starts.map((start) => start - 0.001)]
        expect(offsets.map(index.indexAt)).toEqual(
          offsets.map((offset) =>
            Math.max(
              0,
              starts.findLastIndex((start) => start <= offset),
            ),
          ),
        )
      },
    ),
    { seed: 41, numRuns: 300 },
  )
})

test('looks up and resizes among a billion items in a logarithmic number of steps', () => {
  let lookups = 0
  const fixed = sumSizes(1e9, 30)
  const index = createSizeIndex(1e9, (at) => (lookups++, fixed(at)))
  index.resize(123_456_789, 130)
  expect(index.indexAt(30 * 999_999_990 + 100)).toBe(999_999_990)
  expect(index.offsetOf(1e9)).toBe(30e9 + 100)
  expect(lookups).toBeLessThan(40)
})
