const usualNames: Record<string, string> = { Control: 'Ctrl', Delete: 'Del', Escape: 'Esc' }
// The grid's shortcuts take Command for Control.
const appleNames: Record<string, string> = { Control: '⌘', Meta: '⌘', Alt: '⌥', Shift: '⇧' }
const arrows: Record<string, string> = { ArrowUp: '↑', ArrowDown: '↓', ArrowLeft: '←', ArrowRight: '→' }

/** The first shortcut of an `aria-keyshortcuts` value, as the menus of a platform write it. */
export function shortcutText(shortcuts: string, platform: string): string {
  const isApple = /Mac|iP/.test(platform)
  const names = { ...arrows, ...(isApple ? appleNames : usualNames) }
  const keys = shortcuts.split(' ')[0].split('+')
  return keys.map((key) => names[key] ?? key).join(isApple ? '' : '+')
}
