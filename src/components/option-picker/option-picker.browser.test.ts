import { expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { expectAccessible, render } from '../../../tests/support/browser'
import MultiPicker from './MultiPicker.vue'
import OptionPicker from './OptionPicker.vue'

const cities = ['Nazaré', 'Zürich', 'Århus', 'Oslo'].map((label, value) => ({ value, label }))
const keys = userEvent.keyboard
const texts = (selector) => [...document.querySelectorAll(selector)].map((one) => one.textContent.trim())
const lines = () => texts('[role=option]')
const input = () => document.querySelector('input')
const active = () => document.getElementById(input().getAttribute('aria-activedescendant'))

function mountPicker(picker, value, props) {
  const model = ref(value)
  const passed = []
  const Picker = () =>
    h(picker, {
      label: 'City',
      modelValue: model.value,
      'onUpdate:modelValue': (next) => (model.value = next),
      ...props,
    })
  const template = `<div class="wn" style="width: 240px; height: 40px; overflow: hidden" @keydown="pass"><component :is="Picker" /></div>`
  render(template, { Picker, pass: ({ key }) => /^(Enter|Escape)$/.test(key) && passed.push(key) })
  input().focus()
  return { model, passed }
}

test('one value is picked by typing, arrows or a click, and one that is not listed is kept', async () => {
  const { model, passed } = mountPicker(OptionPicker, 77, { options: cities, blank: true })
  await keys('{ArrowDown}')
  expect(lines()).toEqual(['(None)', '77', 'Nazaré', 'Zürich', 'Århus', 'Oslo'])
  expect(active().textContent).toBe('77')
  await expect.poll(() => document.querySelector('.wn-popup').style.opacity).toBe('1')
  await expectAccessible()
  await keys('Z')
  expect(lines()).toEqual(['Zürich', 'Nazaré'])
  await keys('{Escape}')
  expect([input().value, model.value, lines(), passed]).toEqual(['77', 77, [], []])
  await keys('{Control>}a{/Control}are{Enter}')
  expect([input().value, model.value, passed]).toEqual(['Nazaré', 0, []])
  await keys('x{Enter}')
  expect([texts('[role=alert]'), model.value, input().ariaInvalid]).toEqual([['No matches'], 0, 'true'])
  await keys('{Escape}{Enter}{Escape}')
  expect(passed).toEqual(['Enter', 'Escape'])
  await userEvent.click(input())
  await page.getByRole('option', { name: 'Oslo' }).click()
  expect([model.value, document.activeElement]).toEqual([3, input()])
  await keys('{ArrowDown}{ArrowDown}{Enter}')
  expect(model.value).toBe(null)
})

test('of 10,000 options few are drawn, and the chosen one is in view', async () => {
  const options = Array.from({ length: 10_000 }, (_, value) => ({ value, label: `Item ${value}` }))
  const { model } = mountPicker(OptionPicker, '9000', { options, open: true })
  await expect.poll(lines).toContain('Item 8999')
  expect(lines().length).toBeLessThan(30)
  const { top, bottom } = document.querySelector('[role=listbox]').getBoundingClientRect()
  expect(active().getBoundingClientRect().top).toBeGreaterThanOrEqual(top)
  expect(active().getBoundingClientRect().bottom).toBeLessThanOrEqual(bottom)
  await keys('m 12{ArrowDown}{Tab}')
  expect(model.value).toBe(120)
})

test('several values are added and removed', async () => {
  const { model, passed } = mountPicker(MultiPicker, [3, 77], { options: cities, typed: 'a' })
  await keys('rh{Enter}oslo{Enter}')
  expect(texts('.wn-chip')).toEqual(['Oslo', '77', 'Århus'])
  await keys('{ArrowDown}{ArrowDown}{Enter}{ArrowUp}{Enter}')
  expect(model.value).toEqual([77, 2, 0])
  await expect.poll(() => document.querySelector('.wn-popup').style.opacity).toBe('1')
  await expectAccessible()
  await keys('{Escape}{Backspace}{ArrowLeft}{ArrowLeft}{Delete}{Enter}')
  expect([model.value, passed, document.activeElement]).toEqual([[2], ['Enter'], input()])
})

test('free text becomes a tag, unless it cannot be read', async () => {
  const parse = (text) => (text.includes('!') ? undefined : text)
  const suggestions = [{ value: 'urgent', label: 'urgent' }]
  const { model } = mountPicker(MultiPicker, [], { suggestions, parse, unreadable: 'Too loud' })
  await keys(' urge {Enter}urge{ArrowDown}{Enter}no!{Enter}')
  expect([model.value, texts('[role=alert]')]).toEqual([['urge', 'urgent'], ['Too loud']])
  await keys('{Backspace}{Tab}')
  expect(model.value).toEqual(['urge', 'urgent', 'no'])
})
