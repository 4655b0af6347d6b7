/** The first index in `start..end` that fails a test which holds for a leading part. Fastest when it is near the start. */
export function gallop(start: number, end: number, holds: (index: number) => boolean): number {
  for (let stride = 1; start < end; stride *= 2) {
    const probe = Math.min(start + stride, end) - 1
    if (!holds(probe)) {
      end = probe
      break
    }
    start = probe + 1
  }
  while (start < end) {
    const middle = (start + end) >>> 1
    if (holds(middle)) start = middle + 1
    else end = middle
  }
  return start
}
