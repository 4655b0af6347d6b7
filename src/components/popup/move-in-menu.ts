/** The index that an arrow, Home, End or a first letter leads to among labels; -1 for any other key. */
function nextInMenu(event: KeyboardEvent, labels: readonly string[], from: number): number {
  const { length } = labels
  const moves: Record<string, number> = { ArrowDown: from + 1, ArrowUp: from - 1, Home: 0, End: -1 }
  if (event.key in moves) return (moves[event.key] + length) % length
  if (!/^\S$/u.test(event.key) || event.ctrlKey || event.metaKey || event.altKey) return -1
  const following = labels.map((_, step) => (from + 1 + step) % length)
  return following.find((index) => labels[index].toLowerCase().startsWith(event.key.toLowerCase())) ?? -1
}

/** Moves the focus among the children of the menu that handles the event. Tells whether the key was one for that. */
export function moveInMenu(event: KeyboardEvent): boolean {
  const items = [...(event.currentTarget as Element).children] as HTMLElement[]
  const labels = items.map((item) => item.textContent!.trim())
  const next = items[nextInMenu(event, labels, items.indexOf(event.target as HTMLElement))]
  next?.focus()
  return !!next
}
