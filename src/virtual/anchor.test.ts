import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findAnchor } from './anchor'

const keys = (length, prefix = 'key') => Array.from({ length }, (_, at) => prefix + at)
const before = keys(300)

function anchorIn(after, first) {
  const seen = new Map(before.slice(first, first + 10).map((key, at) => [key, first + at]))
  return findAnchor(seen, (at) => after[at], after.length, after.length - before.length, first === 0)
}

test('follows the first visible item through additions and removals on both sides', () => {
  const [removed, added] = [fc.nat(100), fc.nat(3000)]
  fc.assert(
    fc.property(removed, added, removed, added, (cutAbove, above, cutBelow, below) => {
      const after = [
        ...keys(above, 'above'),
        ...before.slice(cutAbove, 300 - cutBelow),
        ...keys(below, 'below'),
      ]
      expect(anchorIn(after, 150)).toEqual([150, after.indexOf('key150')])
    }),
    { seed: 43 },
  )
})

test('takes the next survivor when the first visible item is removed', () => {
  expect(anchorIn(before.toSpliced(140, 12), 150)).toEqual([152, 140])
})

test('holds nothing after a sort, or at the top of a list whose filter is widened', () => {
  const widened = before.flatMap((key) => [`other ${key}`, key])
  expect(anchorIn(before.toReversed(), 150)).toBeUndefined()
  expect(anchorIn(widened, 0)).toBeUndefined()
  expect(anchorIn(widened, 150)).toEqual([150, 301])
})

test('holds the others when a visible item moves, though the count stays', () => {
  const after = [
    ...before.slice(5, 150),
    'key151',
    'key152',
    'key150',
    ...before.slice(153),
    ...before.slice(0, 5),
  ]
  expect(anchorIn(after, 150)).toEqual([151, 145])
})
