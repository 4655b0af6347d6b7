import { windowOf } from './dom'

export const isRtl = (element: Element): boolean =>
  windowOf(element).getComputedStyle(element).direction === 'rtl'

/** The direction along a line in which a key points: -1 for the start, 1 for the end, 0 for any other key. */
export function inlineStep(key: string, rtl: boolean): -1 | 0 | 1 {
  if (key !== 'ArrowLeft' && key !== 'ArrowRight') return 0
  return (key === 'ArrowRight') !== rtl ? 1 : -1
}
