/**
 * The longest that the scrolled element gets, in device pixels. Firefox allows 17 million and Chromium 33, but both
 * paint with 32-bit floats, which are exact only up to here.
 */
export const mostDevicePixels = 16e6

/** Firefox passes sixtieths of a CSS pixel through such floats, so beyond this its positions drift by fractions. */
export const mostFirefoxPixels = 1e6

/** This far from each end, a pixel of scrollbar is a pixel of content, so that small steps arrive exactly. */
const unscaledEnds = 50_000

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high))
}

/** Maps a position in a range of length `from` to one of length `to`. Swapping the two gives the inverse. */
export function rescale(position: number, from: number, to: number): number {
  if (from === to) return position
  const middle = from - 2 * unscaledEnds
  return position + Math.round((to - from) * clamp((position - unscaledEnds) / middle, 0, 1))
}
