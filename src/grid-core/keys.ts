// What a key press means, for the key handlers of the core and of features.

export const withControl = (event: KeyboardEvent): boolean =>
  (event.ctrlKey || event.metaKey) && !event.altKey

/** The character that a key types. AltGr is reported as Ctrl with Alt. */
export const typedBy = (event: KeyboardEvent): string | undefined =>
  /^\S$/u.test(event.key) && !event.metaKey && event.ctrlKey === event.altKey ? event.key : undefined

/** The letter of a shortcut with Ctrl or Command. On a keyboard with other letters, the key's place stands for it. */
export function shortcutLetter(event: KeyboardEvent): string | undefined {
  if (!withControl(event)) return undefined
  return (/^[a-z]$/i.test(event.key) ? event.key : /^Key(.)$/.exec(event.code)?.[1])?.toLowerCase()
}

export const isActivation = ({ key }: KeyboardEvent): boolean => key === 'Enter' || key === ' '

/** For a handler's last line: `return used(action())`. */
export const used: (outcome: unknown) => true = () => true
