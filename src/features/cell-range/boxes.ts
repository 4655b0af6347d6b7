/** A cell of the body: its row's position, and its place among the placed columns. */
export interface Corner {
  index: number
  column: number
}

/** A range where it lies now. All four sides are part of it. */
export interface Box {
  top: number
  bottom: number
  first: number
  last: number
}

export const boxBetween = (a: Corner, b: Corner): Box => ({
  top: Math.min(a.index, b.index),
  bottom: Math.max(a.index, b.index),
  first: Math.min(a.column, b.column),
  last: Math.max(a.column, b.column),
})

export const holds = ({ top, bottom, first, last }: Box, { index, column }: Corner): boolean =>
  index >= top && index <= bottom && column >= first && column <= last

export const isOneCell = ([box, other]: readonly Box[]): boolean =>
  !!box && !other && box.top === box.bottom && box.first === box.last

export const placesOf = ({ first, last }: Pick<Box, 'first' | 'last'>): number[] =>
  Array.from({ length: last - first + 1 }, (_, step) => first + step)

/** Neighbouring rows in which the same columns are selected. */
export interface Stripe {
  top: number
  bottom: number
  places: number[]
}

/** The cells of boxes that may overlap, each of them once, from the top down. */
export function stripesOf(boxes: readonly Box[]): Stripe[] {
  const ascending = (numbers: number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b)
  const cuts = ascending(boxes.flatMap(({ top, bottom }) => [top, bottom + 1]))
  return cuts.flatMap((top, step) => {
    const places = ascending(boxes.filter((box) => box.top <= top && top <= box.bottom).flatMap(placesOf))
    return places.length ? { top, bottom: cuts[step + 1] - 1, places } : []
  })
}
