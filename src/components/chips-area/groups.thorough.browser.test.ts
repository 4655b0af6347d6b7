import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { expectAccessible } from '../../../tests/support/browser'
import { pointIn } from '../../../tests/support/browser-pointer'
import {
  action,
  announced,
  areaMarkup,
  chip,
  colours,
  dragCodeArrived,
  focused,
  forms,
  mountAreas,
  payloads,
  shown,
  useChipPointer,
} from './chips.fixture'

const area = (id) => document.querySelector(`#${id}`)
const focusedArea = () => document.activeElement.closest('.wn-chips-area').id
const [forward, back] = ['{Shift>}{PageDown}{/Shift}', '{Shift>}{PageUp}{/Shift}']

/** The areas a, b and c of one group, each with its own attributes. */
async function mountGroup(form, attributes = {}, { c = [], ...bindings } = {}) {
  const markup = ['a', 'b', 'c'].map((id) =>
    areaMarkup(form, {
      id,
      chip: 'draggable',
      area: `group="g" aria-labelledby="name-${id}" style="margin-bottom: 30px" ${attributes[id] ?? ''}`,
    }).replace(/^/, `<p id="name-${id}">Area ${id}</p>`),
  )
  const mounted = mountAreas(markup.join(''), bindings)
  mounted.lists.c = [...c]
  await dragCodeArrived()
  return mounted
}

describe.each(forms)('%s, by keyboard', (form) => {
  test('a chip goes from area to area with the focus, and each step is announced', async () => {
    const { lists } = await mountGroup(form, {}, { c: ['Teal'] })
    action('Green').focus()
    expect(action('Green').getAttribute('aria-description')).toContain('Page Down')
    await userEvent.keyboard(forward)
    await expect.poll(() => announced('b')).toBe('Green moved to Area b, position 1 of 1')
    expect([focused(), focusedArea(), announced('a')]).toEqual(['Green', 'b', ''])
    await userEvent.keyboard(forward)
    await expect.poll(() => announced('c')).toBe('Green moved to Area c, position 2 of 2')
    await userEvent.keyboard(forward)
    await expect.poll(() => announced('c')).toBe('No area in that direction takes Green')
    expect(lists).toEqual({ a: ['Red', 'Blue', 'Pink'], b: [], c: ['Teal', 'Green'] })
    await userEvent.keyboard(back + back)
    await expect.poll(() => lists).toEqual({ a: ['Red', 'Blue', 'Pink', 'Green'], b: [], c: ['Teal'] })
    expect([focused(), focusedArea()]).toEqual(['Green', 'a'])
    await expectAccessible()
  })

  test('an area that copies keeps its chips and their order', async () => {
    const { lists, on } = await mountGroup(form, { a: 'copy' })
    action('Red').focus()
    await userEvent.keyboard('{Shift>}{ArrowRight}{/Shift}' + forward)
    await expect.poll(() => announced('b')).toBe('Red added to Area b, position 1 of 1')
    expect([lists, shown(), focusedArea()]).toEqual([{ a: colours, b: ['Red'], c: [] }, colours, 'b'])
    expect(payloads(on.reorder)).toMatchObject([{ order: ['Red'] }])
  })
})

test.each([
  ['refuses it', `:accepts="({ item }) => item !== 'Red'"`],
  ['cancels', '@reorder.once="$event.cancel = true"'],
  ['is hidden', 'v-show="false"'],
  ['is inert', 'inert'],
])('a key takes a chip past an area that %s', async (_, b) => {
  const { lists } = await mountGroup('v-model', { b })
  action('Red').focus()
  await userEvent.keyboard(forward)
  await expect.poll(() => lists).toEqual({ a: ['Green', 'Blue', 'Pink'], b: [], c: ['Red'] })
})

describe.each(['mouse', 'touch'])('by %s', (device) => {
  test('each drag from an area that copies makes one new chip, and the original stays in view', async () => {
    let copies = 0
    const copy = (name) => `${name}${++copies}`
    const { lists } = await mountGroup('v-model', { a: ':copy' }, { copy })
    const pointer = await useChipPointer(device)
    for (const b of [['Green1'], ['Green1', 'Green2']]) {
      const before = chip('Blue').getBoundingClientRect().x
      await pointer.lift('Green')
      await pointer.moveTo(pointIn(area('b'), 0.9))
      await expect.poll(() => shown('b')).toContain('Green')
      await expect.poll(() => chip('Blue').getBoundingClientRect().x).toBe(before)
      await pointer.up()
      await expect.poll(() => lists).toEqual({ a: colours, b, c: [] })
      expect([shown(), focused()]).toEqual([colours, b.at(-1)])
    }
    expect(document.querySelector('.wn-chips-area-stand-in')).toBeNull()
  })

  test('a chip that is dropped on an area that refuses it goes back, whatever it crossed', async () => {
    const { lists, on } = await mountGroup('v-model', { c: `:accepts="({ id }) => id !== 'Red'"` })
    const pointer = await useChipPointer(device)
    await pointer.lift('Red')
    expect(['a', 'b', 'c'].map((id) => area(id).dataset.drop)).toEqual([undefined, 'accepted', 'refused'])
    await pointer.moveTo(pointIn(area('b')))
    await expect.poll(() => shown('b')).toEqual(['Red'])
    await pointer.moveTo(pointIn(area('c')))
    await pointer.up()
    await expect.poll(() => on.moveEnd).toHaveBeenCalledOnce()
    expect([lists, shown(), shown('b')]).toEqual([{ a: colours, b: [], c: [] }, colours, []])
    expect(document.querySelector('[data-drop]')).toBeNull()
  })
})
