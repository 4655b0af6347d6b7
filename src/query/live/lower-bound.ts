/** The first index below `count` that fails a test which holds for a leading part, or `count`. */
export function lowerBound(count: number, holds: (index: number) => boolean): number {
  let low = 0
  for (let high = count; low < high;) {
    const middle = (low + high) >>> 1
    if (holds(middle)) low = middle + 1
    else high = middle
  }
  return low
}
