export interface PageWindow {
  skip: number
  take: number
}

export interface IndexRange {
  start: number
  /** Exclusive. */
  end: number
}

export const emptyRange: IndexRange = { start: 0, end: 0 }

/** The part of `length` positions that a page covers. */
export function pageRange(page: PageWindow | undefined, length: number): IndexRange {
  if (!page) return { start: 0, end: length }
  return { start: page.skip, end: Math.max(page.skip, Math.min(length, page.skip + page.take)) }
}

/** Counted from 0. With no rows there is still one page. */
export function lastPageOf(total: number, perPage: number): number {
  return Math.max(0, Math.ceil(total / perPage) - 1)
}

export function overlap(a: IndexRange, b: IndexRange): boolean {
  return a.start < b.end && b.start < a.end
}

export function wholeChunks({ start, end }: IndexRange, size: number): IndexRange {
  return { start: Math.floor(start / size) * size, end: Math.ceil(end / size) * size }
}
