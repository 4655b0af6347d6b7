/** Letters that follow each other within so many milliseconds spell one word. */
const typingPause = 700

const lastTyped = /* @__PURE__ */ new WeakMap<Element, { text: string; time: number }>()

/** When the keyboard's letters are not Latin and the labels do not use them, the key's place stands for its letter. */
function letterOf({ key, code }: KeyboardEvent, labels: readonly string[]): string {
  const letter = key.toLowerCase()
  const isForeign = /(?!\p{sc=Latin})\p{L}/u.test(letter) && !labels.some((label) => label.includes(letter))
  return (isForeign && /^Key(.)$/.exec(code)?.[1].toLowerCase()) || letter
}

/** The index of the label that starts with what has been typed, or else of the next one with this letter, or -1. */
function typeAhead(event: KeyboardEvent, menu: Element, labels: readonly string[], from: number): number {
  const last = lastTyped.get(menu)
  const letter = letterOf(event, labels)
  const word = last && event.timeStamp - last.time < typingPause ? last.text + letter : letter
  for (const text of [word, letter]) {
    const start = from + (text === letter ? 1 : 0)
    const following = labels.map((_, step) => (start + step) % labels.length)
    const found = following.find((index) => labels[index]?.startsWith(text))
    if (found === undefined) continue
    lastTyped.set(menu, { text, time: event.timeStamp })
    return found
  }
  return -1
}

/** The index that an arrow, Home, End or typing leads to among labels; -1 for any other key. */
function nextInMenu(event: KeyboardEvent, menu: Element, labels: readonly string[], from: number): number {
  // AltGr is reported as Ctrl with Alt.
  if (/^.$/u.test(event.key) && !event.metaKey && event.ctrlKey === event.altKey)
    return typeAhead(event, menu, labels, from)
  const moves: Record<string, number> = {
    ArrowDown: from + 1,
    ArrowUp: Math.max(from, 0) - 1,
    Home: 0,
    End: -1,
  }
  if (!(event.key in moves)) return -1
  lastTyped.delete(menu)
  return (moves[event.key] + labels.length) % labels.length
}

/** Moves the focus among the items of the menu that handles the event. Tells whether the key was one for that. */
export function moveInMenu(event: KeyboardEvent): boolean {
  const menu = event.currentTarget as Element
  const items = [...menu.children].filter((child) => !child.matches('[role="separator"]')) as HTMLElement[]
  const labels = items.map((item) => (item.textContent ?? '').trim().toLowerCase())
  const next = items[nextInMenu(event, menu, labels, items.indexOf(event.target as HTMLElement))]
  next?.focus()
  return !!next
}
