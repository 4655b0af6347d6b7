import { expect, test } from 'vitest'
import { shortcutLetter, typedBy } from './keys'

const press = (key, more = {}) => ({ key, ctrlKey: false, altKey: false, metaKey: false, ...more })

test.each([
  ['Cyrillic', 'с', 'KeyC', 'c'],
  ['Cyrillic with Shift', 'Я', 'KeyZ', 'z'],
  ['Greek', 'ψ', 'KeyC', 'c'],
  ['Hebrew', 'ש', 'KeyA', 'a'],
  ['Thai', 'ั', 'KeyY', 'y'],
  ['AZERTY', 'a', 'KeyQ', 'a'],
  ['AZERTY', 'w', 'KeyZ', 'w'],
  ['Dvorak', 'z', 'Slash', 'z'],
  ['Dvorak', ';', 'KeyZ', ';'],
  ['BÉPO', 'à', 'KeyZ', 'à'],
])('%s: Ctrl with %s at %s is the shortcut %s', (_, key, code, letter) => {
  expect(shortcutLetter(press(key, { code, ctrlKey: true }))).toBe(letter)
})

test('AltGr types, and is no shortcut; Ctrl+Alt with a plain letter is the reverse', () => {
  const altGr = (key) => press(key, { code: 'KeyZ', ctrlKey: true, altKey: true })
  expect(['ż', '@', 'k'].map((key) => typedBy(altGr(key)))).toEqual(['ż', '@', undefined])
  expect(shortcutLetter(altGr('ż'))).toBeUndefined()
  expect(['ж', '𠮷', 'Dead'].map((key) => typedBy(press(key)))).toEqual(['ж', '𠮷', undefined])
})
