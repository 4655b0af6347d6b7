/** Indented JSON in which every object of plain values stands on one line. */
export function compactJson(value: unknown): string {
  // Line breaks occur only between tokens, so text inside strings is left alone.
  return JSON.stringify(value, null, 2).replace(
    /\{\n((?:\s*".*[^[{\n]\n)+)\s*\}/g,
    (_, members: string) => `{ ${members.trim().replace(/\n\s*/g, ' ')} }`,
  )
}
