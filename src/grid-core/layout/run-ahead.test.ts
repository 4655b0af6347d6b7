import { expect, it } from 'vitest'
import { runAhead } from './run-ahead'

it.each([1, -1])(
  'covers what is needed, and changes at most once in four columns, in the direction %i',
  (step) => {
    let drawn
    const seen = new Set()
    for (let i = 0; i < 100; i++) {
      const start = 200 + i * step
      drawn = runAhead({ start, end: start + 12 }, drawn)
      expect(drawn.start <= start && drawn.end >= start + 12).toBe(true)
      expect(drawn.end - drawn.start).toBeLessThanOrEqual(16)
      seen.add(drawn)
    }
    expect(seen.size).toBeLessThanOrEqual(25)
  },
)

it('draws no more than is needed at first, and when the width changes', () => {
  expect(runAhead({ start: 0, end: 10 })).toEqual({ start: 0, end: 10 })
  expect(runAhead({ start: 0, end: 12 }, { start: 0, end: 10 })).toEqual({ start: 0, end: 12 })
  expect(runAhead({ start: 0, end: 10 }, { start: 0, end: 12 })).toEqual({ start: 0, end: 10 })
  expect(runAhead({ start: 5, end: 8 }, { start: 5, end: 20 })).toEqual({ start: 5, end: 8 })
})
