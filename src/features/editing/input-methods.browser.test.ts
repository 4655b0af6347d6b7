import { expect, onTestFinished, test, vi } from 'vitest'
import { cdp, userEvent } from 'vitest/browser'
import { frames } from '../../../tests/support/browser'
import { animals, eventually, focused, keys } from '../../grids/grid.fixture'
import { mountEditing } from './editing.fixture'

const compose = (text) =>
  cdp().send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length })
const commit = (text) => cdp().send('Input.insertText', { text })
const press = (init) =>
  document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { ...init, bubbles: true }))

// Only Chromium has `EditContext`, and lets a test drive an input method.
test.runIf('EditContext' in window)(
  'composing on a cell opens an editor with the committed text',
  async () => {
    const { cell, editor, rows } = await mountEditing(animals(), ['name', { field: 'legs', editable: false }])
    await userEvent.click(cell(0, 'name'))
    await compose('あ')
    await compose('あい')
    expect(editor().value).toBe('あい')
    await commit('愛')
    await eventually(() => document.activeElement.value).toBe('愛')
    await compose('し')
    await commit('し')
    await keys('{Enter}{ArrowDown}')
    expect(rows()[0].name).toBe('愛し')

    // A composition that is given up changes nothing.
    await compose('あ')
    await compose('')
    await eventually(editor).toBeNull()
    expect([focused(), rows()[1].name]).toEqual(['body 1 name', 'bee'])

    await compose('´')
    await commit('é')
    await keys('t{Enter}{ArrowRight}')
    await compose('あ')
    await commit('あ')
    await frames()
    expect([rows()[1].name, editor()]).toEqual(['ét', null])
  },
)

test('typing elsewhere in the page works, however the focus has left an editable cell', async () => {
  const { host, cell, set } = await mountEditing(animals(), ['name', { field: 'legs', editable: false }])
  const input = host.appendChild(document.createElement('input'))
  for (const leave of [
    () => {},
    () => keys('{ArrowRight}'),
    () => keys('{Tab}'),
    () => keys('x{Escape}'),
    () => userEvent.click(input),
    () => (set({ data: animals().slice(1) }), frames()),
    () => (set({ columns: [] }), frames()),
  ]) {
    await userEvent.click(cell(0, 'name'))
    await leave()
    input.focus()
    await keys('a')
  }
  expect(input.value).toBe('aaaaaaa')
})

test('with no EditContext the first key opens the editor, and keys that end a composition do no more', async () => {
  vi.stubGlobal('EditContext', undefined)
  onTestFinished(() => vi.unstubAllGlobals())
  const { host, cell, editor } = await mountEditing(animals(), ['name'])
  const heard = vi.fn()
  host.addEventListener('keydown', heard)
  for (const first of [{ key: 'Process', keyCode: 229 }, { key: 'Dead' }]) {
    cell(0, 'name').focus()
    press(first)
    await frames()
    press({ key: 'Escape', isComposing: true })
    press({ key: 'Enter', keyCode: 229 })
    await frames()
    expect([document.activeElement, editor().value, heard.mock.calls]).toEqual([editor(), '', []])
    await keys('{Escape}')
  }
})
