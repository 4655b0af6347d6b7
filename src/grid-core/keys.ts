// What a key press means, for the key handlers of the core and of features.

export const withControl = (event: KeyboardEvent): boolean =>
  (event.ctrlKey || event.metaKey) && !event.altKey

/** The character that a key types. Windows reports AltGr as Ctrl with Alt, which with a plain letter is a shortcut. */
export function typedBy({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): string | undefined {
  const isShortcut = metaKey || ctrlKey !== altKey || (ctrlKey && /[a-z\d]/i.test(key))
  return /^\S$/u.test(key) && !isShortcut ? key : undefined
}

/** The letter of a shortcut with Ctrl or Command. For a letter that is not Latin, the key's place stands in. */
export function shortcutLetter(event: KeyboardEvent): string | undefined {
  if (!withControl(event)) return undefined
  return (/[^ -\u024f]/.test(event.key) ? event.code.replace('Key', '') : event.key).toLowerCase()
}

/** Keeps a key that has been handled from the browser, and from the app around the grid. */
export function consume(event: Event): void {
  event.preventDefault()
  event.stopPropagation()
}

export const isActivation = ({ key }: KeyboardEvent): boolean => key === 'Enter' || key === ' '

/** For a handler's last line: `return used(action())`. */
export const used: (outcome: unknown) => true = () => true
