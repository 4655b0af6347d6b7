import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rescale } from './scale'

test('keeps the ends and the order of positions, and undoes itself', () => {
  const scrollbar = 8e6
  const position = fc.integer({ min: 0, max: scrollbar - 1 })
  fc.assert(
    fc.property(fc.integer({ min: scrollbar, max: 2e9 }), position, (content, scroll) => {
      const toContent = (at) => rescale(at, scrollbar, content)
      expect([0, 1000, scrollbar - 1000, scrollbar].map(toContent)).toEqual([
        0,
        1000,
        content - 1000,
        content,
      ])
      expect(toContent(scroll + 1)).toBeGreaterThan(toContent(scroll))
      expect(Math.abs(rescale(toContent(scroll), content, scrollbar) - scroll)).toBeLessThanOrEqual(1)
    }),
    { seed: 42, numRuns: 300 },
  )
})
