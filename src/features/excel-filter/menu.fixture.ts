import { expect } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { shallowReactive, shallowRef } from 'vue'
import { render } from '../../../tests/support/browser'

export const fruit = [
  { name: 'Apple', shop: 'North', price: 1200.5, sold: '2023-12-31' },
  { name: 'apple', shop: 'North', price: 2, sold: '2024-01-05' },
  { name: 'Banana', shop: 'North', price: 3, sold: '2024-01-20' },
  { name: 'Banana', shop: 'South', price: 3, sold: '2024-06-02' },
  { name: 'Cherry', shop: 'South', price: 9, sold: '2024-06-02' },
  { name: null, shop: 'North', price: null, sold: null },
  { name: '', shop: 'South', price: 5, sold: '2023-03-01' },
].map((row, id) => ({ id, ...row }))

export const fruitColumns = [
  { field: 'id', dataType: 'number' },
  { field: 'name', dataType: 'string', sortable: true, movable: true },
  { field: 'shop', dataType: 'string' },
  { field: 'price', dataType: 'currency' },
  { field: 'sold', dataType: 'date' },
]

export const and = (...operands) => ({ operator: 'and', operands })
export const rule = (field, condition, value, more) => ({ field, condition, value, ...more })
export const exactly = (condition, value) => rule('name', condition, value, { ignoreCase: false })

export function renderGrid({ filter, slots = '', setup = () => ({}), ...given } = {}) {
  const grid = shallowRef()
  const props = shallowReactive({
    data: fruit,
    columns: fruitColumns,
    filterTree: filter,
    'onUpdate:filterTree': (tree) => (props.filterTree = tree),
    ...given,
  })
  const { host, wrapper } = render(
    `<WnGrid ref="grid" v-bind="props" aria-label="Fruit" :height="420" allow-filtering filter-mode="excelStyleFilter">${slots}</WnGrid>`,
    () => ({ grid, props: Object.assign(props, setup()) }),
  )
  const texts = (selector) => [...host.querySelectorAll(selector)].map((cell) => cell.textContent.trim())
  return {
    grid,
    props,
    host,
    wrapper,
    headers: () => texts('[role=columnheader]'),
    ids: () => texts('[data-section=body] > [aria-colindex="1"]').map((text) => +text.replaceAll(',', '')),
    /** The filter of the column that was filtered last. */
    written: () => props.filterTree?.operands.at(-1),
  }
}

export const menu = () => document.querySelector('.wn-excel-filter')
export const button = (name) => page.getByRole('button', { name, exact: true })
export const item = (name) => page.getByRole('menuitem', { name })
export const checkbox = (name) => page.getByRole('checkbox', { name })
export const settled = () =>
  expect
    .poll(() => menu()?.style.opacity && menu().querySelector('[aria-busy=false]'), { timeout: 25_000 })
    .toBeTruthy()
export const closed = () => expect.poll(menu, { timeout: 25_000 }).toBeNull()

export async function open(field) {
  await page.getByRole('button', { name: `Filter ${field}` }).click()
  await settled()
}

const drawn = () => [...document.querySelectorAll('.wn-excel-value')]
const labelOf = (line) => line.querySelector('.wn-menu-label').textContent.trim()
const marks = { true: '+', false: '-', mixed: '~' }

/** Each drawn line as its tick and its text. */
export const lines = () => drawn().map((line) => marks[line.getAttribute('aria-checked')] + labelOf(line))
export const counts = () => drawn().map((line) => line.querySelector('.wn-excel-count')?.textContent)
export const lineOf = (label) => drawn().find((line) => labelOf(line) === label)
export const unfold = (label) => userEvent.click(lineOf(label).querySelector('.wn-excel-toggle'))

export async function tick(...labels) {
  for (const label of labels) await userEvent.click(lineOf(label))
}

export async function search(text) {
  await page.getByRole('searchbox', { name: 'Search values' }).fill(text)
  await settled()
}

export async function apply() {
  await button('Apply').click()
  await closed()
}
