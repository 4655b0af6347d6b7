// What the SQL and the OData translations of a filter share.

/** Composed and decomposed. Looking for both leaves the column as it is, and so its index in use. */
export const spellingsOf = (text: string): string[] => [...new Set([text, text.normalize('NFD')])]

/** Joins boolean expressions. Long chains are halved, because servers limit the depth of what they parse. */
export function joinAll(operator: string, parts: string[]): string {
  if (parts.length === 1) return parts[0]
  const half = parts.length >> 1
  const joined =
    parts.length > 16
      ? [parts.slice(0, half), parts.slice(half)].map((some) => joinAll(operator, some))
      : parts
  return `(${joined.join(` ${operator} `)})`
}

/** The instant or time of day that is one second later. Undefined past the last one that can be spelled. */
export function nextSecond(value: string): string | undefined {
  const isTime = !value.includes('T')
  const next = new Date(Date.parse(isTime ? `9999-12-31T${value}Z` : value) + 1000).toISOString()
  return next.startsWith('+') ? undefined : isTime ? next.slice(11, 19) : next
}
