import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { expectAccessible, render } from '../../../tests/support/browser'

const button = (name) => page.getByRole('button', { name, exact: true })

test('a chip with a click listener is a button, beside its remove button', async () => {
  const [click, remove] = [vi.fn(), vi.fn()]
  const { pinia } = render(`<WnChip removable @click="click" @remove="remove">Red</WnChip>`, {
    click,
    remove,
  })
  await button('Red').click()
  await userEvent.keyboard('{Enter} ')
  expect([click.mock.calls.length, remove.mock.calls.length]).toEqual([3, 0])
  await userEvent.keyboard('{Delete}{Backspace}{Tab}{Enter} ')
  await button('Remove Red').click()
  expect([click.mock.calls.length, remove.mock.calls.length]).toEqual([3, 5])
  expect(pinia.state.value).toEqual({})
  await expectAccessible()
})

test('aria-label and tabindex reach the focusable element', async () => {
  const chip = ref()
  render(
    `<WnChip :ref="keep" removable tabindex="-1" aria-label="Edit red" @click="() => {}">Red</WnChip><input aria-label="Next">`,
    { keep: (instance) => (chip.value = instance) },
  )
  await userEvent.tab()
  expect(document.activeElement.tagName).toBe('INPUT')
  chip.value.focus()
  await expect.element(button('Edit red')).toHaveFocus()
  await expect.element(button('Remove Edit red')).toBeVisible()
})

test('a long label gets an ellipsis in a narrow flex parent', () => {
  const { host } = render(
    `<div style="display: flex; width: 90px"><WnChip removable>A label much longer than its room</WnChip></div>`,
  )
  const label = host.querySelector('.wn-chip-label')
  expect(label.scrollWidth).toBeGreaterThan(label.clientWidth)
  expect(host.querySelector('button').getBoundingClientRect().right).toBeLessThanOrEqual(90)
})

test('selection follows clicks, Space, the model and code, and can be cancelled', async () => {
  const [chip, selected, changing] = [ref(), ref(false), vi.fn()]
  render(
    `<WnChip id="red" :ref="keep" v-model:selected="selected" selectable @selected-changing="changing">Red<template #select-icon>✓</template></WnChip>`,
    { keep: (instance) => (chip.value = instance), selected, changing },
  )
  await button('Red').click()
  await expect.element(button('Red')).toHaveTextContent('✓Red')
  await userEvent.keyboard(' ')
  expect(selected.value).toBe(false)
  chip.value.select()
  await expect.poll(() => selected.value).toBe(true)
  expect(changing).toHaveBeenLastCalledWith({ id: 'red', selected: true, originalEvent: null, cancel: false })
  changing.mockImplementation((event) => (event.cancel = true))
  chip.value.deselect()
  await button('Red').click()
  await expect.element(button('Red')).toHaveAttribute('aria-pressed', 'true')
  selected.value = false
  await expect.element(button('Red')).toHaveAttribute('aria-pressed', 'false')
})

test('remove buttons are named after their chips, and the focus goes to a neighbour', async () => {
  const names = ref(['Red', 'Blue'])
  const { host } = render(
    `<div><WnChip v-for="name in names" :key="name" removable @remove="names.shift()">{{ name }}<template #prefix-connector>and</template><template #suffix-connector>or</template></WnChip></div>`,
    { names },
  )
  expect(host.innerText.split(/\s+/)).toEqual(['Red', 'or', 'and', 'Blue'])
  await expect.element(button('Remove Blue')).toBeVisible()
  await button('Remove Red').click()
  await expect.poll(() => document.activeElement.textContent).toBe('Blue')
  expect(document.activeElement).not.toBe(document.body)
})

test('a disabled chip takes no input', async () => {
  const listener = vi.fn()
  render(
    `<WnChip disabled selectable removable @click="listener" @remove="listener" @selected-changing="listener">Red</WnChip>`,
    { listener },
  )
  await button('Red').click({ force: true })
  await userEvent.keyboard(' {Delete}')
  await button('Remove Red').click({ force: true })
  expect(listener).not.toHaveBeenCalled()
})

test('densities and size limits set the size of a chip', () => {
  const { host } =
    render(`<WnChip min-width="200">a</WnChip><WnChip display-density="cosy" max-width="60">A long label</WnChip>
    <WnChip display-density="compact" /><WnChip :min-height="40" /><WnChip max-height="20px" />`)
  const bodies = [...host.querySelectorAll('.wn-chip-body')]
  expect(bodies.map((body) => body.offsetHeight)).toEqual([32, 28, 24, 40, 20])
  expect(bodies.slice(0, 2).map((body) => body.offsetWidth)).toEqual([200, 60])
})

test.each(['light', 'dark'])(
  'text is readable on every variant and colour in the %s theme',
  async (theme) => {
    render(`<div data-wn-theme="${theme}"><template v-for="selected in [false, true]">
    <WnChip v-for="variant in [undefined, 'primary', 'success', 'warning', 'danger']" :variant :selected>Text</WnChip>
    <WnChip v-for="color in ['gold', 'navy', '#777', 'red', 'hsl(150 60% 40%)']" :color :selected>Text</WnChip>
  </template></div>`)
    await expectAccessible()
  },
)
