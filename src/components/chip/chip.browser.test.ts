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
