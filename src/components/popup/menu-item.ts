export interface MenuItem<Value extends string = string> {
  value: Value
  label: string
  /** SVG path data on a 16 × 16 grid. */
  icon?: string
}

/** The index that an arrow, Home, End or a first letter leads to among labels; -1 for any other key. */
export function nextInMenu(event: KeyboardEvent, labels: readonly string[], from: number): number {
  const { length } = labels
  const moves: Record<string, number> = { ArrowDown: from + 1, ArrowUp: from - 1, Home: 0, End: -1 }
  if (event.key in moves) return (moves[event.key] + length) % length
  if (!/^\S$/u.test(event.key) || event.ctrlKey || event.metaKey || event.altKey) return -1
  const following = labels.map((_, step) => (from + 1 + step) % length)
  return following.find((index) => labels[index].toLowerCase().startsWith(event.key.toLowerCase())) ?? -1
}
