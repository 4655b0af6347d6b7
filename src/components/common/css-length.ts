/** A number is pixels, also when a template gives it as text (`width="200"`). */
export function cssLength(size: number | string | undefined): string | undefined {
  return size === undefined ? size : Number.isFinite(+size) ? `${size}px` : `${size}`
}
