import { expect } from 'vitest'
import { page } from 'vitest/browser'
import { ref, shallowRef } from 'vue'
import { render } from '../../../tests/support/browser'

export const and = (...operands) => ({ operator: 'and', operands })
export const or = (...operands) => ({ operator: 'or', operands })
export const rule = (field, condition, value, flags) =>
  JSON.parse(JSON.stringify({ field, condition, value, ...flags }))
/** Rules that are told apart by one letter. */
export const [a, b, c, d] = [...'abcd'].map((letter) => rule('city', 'contains', letter))

const hasLength = {
  name: 'hasLength',
  label: 'Has length',
  icon: 'M2 8h12',
  validate: (value) => (/^\d+$/.test(value) ? undefined : 'Enter digits'),
  test: (cell, value) => cell.length === +value,
}
export const columns = [
  { field: 'city', header: 'City', filters: { add: [hasLength] } },
  { field: 'millions', header: 'Millions' },
  { field: 'founded', header: 'Founded', dataType: 'date' },
  { field: 'capital', header: 'Capital', hidden: true },
  { field: 'code', header: 'Code', filterable: false },
]
export const cities = [
  { city: 'São Paulo', millions: 11.5, founded: '1554-01-25', capital: false, code: 'BR' },
  { city: 'Santiago', millions: 6.3, founded: '1541-02-12', capital: true, code: 'CL' },
  { city: 'Lima', millions: 10, founded: '1535-01-18', capital: true, code: 'PE' },
  { city: 'Cali', millions: 2.3, founded: null, capital: false, code: 'CO' },
]

export const button = (name, within = page) => within.getByRole('button', { name, exact: true })
export const group = (name) => page.getByRole('group', { name, exact: true })
export const grip = (letter) => button(`Move City: Contains ${letter}`)
export const dialog = () => document.querySelector('dialog[open]')
export const textOf = (selector) => document.querySelector(selector)?.textContent.trim()
export const expectPreview = (text) => expect.poll(() => textOf('.wn-advanced-preview')).toBe(text)
export const announced = () => textOf('.wn-advanced-editor > [aria-live]')
export const ruleNames = () => [...document.querySelectorAll('.wn-advanced-rule')].map((row) => row.ariaLabel)
export const shownCities = () =>
  [...document.querySelectorAll('[role=gridcell][aria-colindex="1"]')].map((cell) => cell.textContent)

export async function choose(menuButton, item) {
  await menuButton.click()
  await page.getByRole('menu').getByText(item, { exact: true }).click()
}

export async function openDialog(initial, attributes = '', bindings = {}) {
  const tree = ref(initial)
  render(
    `<WnGrid :data :columns :height="300" aria-label="Cities" allow-advanced-filtering
      v-model:advanced-filter-tree="tree" ${attributes} />`,
    { data: shallowRef(cities), columns, tree, ...bindings },
  )
  await page.getByRole('button', { name: 'Advanced filter' }).click()
  await expect.poll(dialog, { timeout: 20_000 }).not.toBeNull()
  return tree
}

export function mountEditor(initial, attributes = '', bindings = {}) {
  const tree = ref(initial)
  render(`<WnAdvancedFilter v-model="tree" :columns :data ${attributes} />`, {
    tree,
    columns,
    data: cities,
    ...bindings,
  })
  return tree
}
