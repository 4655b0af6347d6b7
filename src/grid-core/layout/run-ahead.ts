import type { IndexRange } from '../../composables/ranges'

const ahead = 4

/**
 * The columns to draw, given those that are needed and those that are drawn. Every row is laid out and painted again
 * when they change, so they change seldom: they reach ahead of sideways scrolling, and stay for as long as they suffice.
 */
export function runAhead({ start, end }: IndexRange, drawn: IndexRange = { start, end }): IndexRange {
  if (start < drawn.start) return { start: Math.max(0, start - ahead), end }
  if (end > drawn.end) return { start, end: start > drawn.start ? end + ahead : end }
  return start && drawn.end - drawn.start <= end - start + 2 * ahead ? drawn : { start, end }
}
