import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectAccessible } from '../../../tests/support/browser'
import {
  action,
  announced,
  areaMarkup,
  chip,
  colours,
  dragCodeArrived,
  focused,
  forms,
  mountArea,
  mountAreas,
  payloads,
  shown,
} from './chips.fixture'

async function focusAfter(...keys) {
  const names = []
  for (const key of keys) {
    await userEvent.keyboard(`{${key}}`)
    names.push(focused())
  }
  return names
}
const shift = (key) => userEvent.keyboard(`{Shift>}{${key}}{/Shift}`)
const connectors = '<template #prefix-connector>and</template><template #suffix-connector>then</template>'

describe.each(forms)('%s', (form) => {
  test('the area is one tab stop, which remembers its chip', async () => {
    mountAreas(`${areaMarkup(form, { chip: 'removable' })}<input aria-label="Next">`)
    expect(await focusAfter('Tab', 'ArrowRight', 'Tab')).toEqual(['Red', 'Green', undefined])
    await userEvent.tab({ shift: true })
    expect(document.activeElement).toBe(action('Green'))
  })

  test('arrows, Home and End move the focus past disabled chips, and a click places it', async () => {
    mountArea(form, { chip: `:disabled="item === 'Green'"` })
    await userEvent.click(action('Blue'))
    expect(
      await focusAfter('ArrowLeft', 'ArrowLeft', 'ArrowDown', 'End', 'ArrowRight', 'ArrowUp', 'Home'),
    ).toEqual(['Red', 'Red', 'Blue', 'Pink', 'Pink', 'Blue', 'Red'])
  })

  test.each([
    ['ltr', 'ArrowRight', 'ArrowLeft'],
    ['rtl', 'ArrowLeft', 'ArrowRight'],
  ])('%s: Shift and an arrow move the chip', async (dir, forward, back) => {
    const { on, lists } = mountArea(form, { area: `dir="${dir}"`, chip: 'draggable' })
    expect(await focusAfter('Tab', forward, back)).toEqual(['Red', 'Green', 'Red'])
    await shift(back)
    await shift(forward)
    expect([shown(), focused(), announced()]).toEqual([
      ['Green', 'Red', 'Blue', 'Pink'],
      'Red',
      'Red moved to position 2 of 4',
    ])
    await shift('End')
    await shift(forward)
    await shift(back)
    expect([shown(), focused()]).toEqual([['Green', 'Blue', 'Red', 'Pink'], 'Red'])
    expect(lists.a).toEqual(form === 'v-model' ? shown() : colours)
    expect(payloads(on.reorder).map(({ order }) => order.indexOf('Red'))).toEqual([1, 3, 2])
  })

  test('a chip stays when it is not draggable, or the move is cancelled', async () => {
    const { on } = mountArea(form, { chip: `:draggable="item === 'Green'"` })
    on.reorder.mockImplementation((event) => (event.cancel = true))
    await userEvent.tab()
    await shift('ArrowRight')
    await userEvent.keyboard('{ArrowRight}')
    await shift('ArrowRight')
    expect([shown(), payloads(on.reorder)]).toMatchObject([colours, [{ id: 'Green' }]])
  })

  test('after a removal the focus goes to the next chip, else the one before, else the area', async () => {
    mountArea(form, { chip: 'removable' })
    await page.getByRole('button', { name: 'Remove Green' }).click()
    expect([focused(), announced()]).toEqual(['Blue', 'Green removed'])
    chip('Blue').querySelector('button').focus()
    expect(await focusAfter('Enter', 'Delete', 'Backspace')).toEqual(['Pink', 'Red', undefined])
    expect([shown(), document.activeElement.id]).toEqual([[], 'a'])
    await expectAccessible()
  })

  test.each([
    ['listbox', 'option', ''],
    ['grid', 'row', 'removable'],
  ])('the %s pattern satisfies axe', async (role, member, removable) => {
    mountArea(form, {
      chip: `selectable draggable ${removable} :selected="item === 'Blue'" :disabled="item === 'Pink'"`,
      slots: connectors,
    })
    await dragCodeArrived()
    const list = page.getByRole(role, { name: 'List a' })
    await expect.element(list).toHaveAttribute('aria-multiselectable', 'true')
    expect(list.getByRole(member).all()).toHaveLength(4)
    await expect.element(list.getByRole(member, { selected: true })).toHaveTextContent('Blue')
    expect(shown().map((name) => chip(name).textContent)).toEqual([
      'Redthen',
      'andGreenthen',
      'andBluethen',
      'andPink',
    ])
    expect(await focusAfter('Tab')).toEqual(['Blue'])
    await expectAccessible()
  })
})

test('a move by key is animated', async () => {
  const { host } = mountArea('v-model', { chip: 'draggable' })
  const slide = vi.fn()
  host.addEventListener(
    'transitionrun',
    (event) => event.propertyName === 'transform' && slide(event.target.textContent),
  )
  await dragCodeArrived()
  await userEvent.tab()
  await shift('ArrowRight')
  await expect.poll(() => payloads(slide).sort()).toEqual(['Green', 'Red'])
})

test('the appended field takes the focus from the last chip, and keeps its own keys', async () => {
  mountAreas(
    `<WnChipsArea id="a" aria-label="Tags">
    <WnChip v-for="item in lists.a" :key="item" removable @remove="drop('a', $event)">{{ item }}</WnChip>
    <template #append><input aria-label="Add"></template>
  </WnChipsArea>`,
    { a: ['Red'] },
  )
  await expectAccessible()
  await userEvent.keyboard('{Tab}{Delete}ac{ArrowLeft}b')
  await expect.element(page.getByRole('textbox')).toHaveValue('abc')
})
