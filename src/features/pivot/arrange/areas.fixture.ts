import { expect } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ref, shallowRef } from 'vue'
import { useRemoteVirtual, useUrlState } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { render } from '../../../../tests/support/browser'

export const sales = [
  { country: 'Spain', city: 'Vigo', total: 10, sold: '2024-01-15', tags: ['new'] },
  { country: 'France', city: 'Nice', total: 25, sold: '2024-04-02', tags: [] },
  { country: 'Spain', city: 'Cádiz', total: 40, sold: '2023-01-31', tags: ['new', 'gift'] },
  { country: 'Italy', city: 'Bari', total: 125, sold: '2023-12-31', tags: [] },
]
export const saleColumns = [
  { field: 'country', header: 'Country', dataType: 'string' },
  { field: 'city', header: 'Cité', dataType: 'string' },
  { field: 'total', header: 'Total', dataType: 'number' },
  { field: 'sold', header: 'Sold', dataType: 'date' },
  { field: 'tags', header: 'Tags', dataType: 'string', multiple: true },
]
export const sum = { field: 'total', summary: 'sum' }
export const none = { rows: [], columns: [], values: [] }
export const byCountry = { rows: [{ field: 'country' }], columns: [], values: [sum] }

const all = (selector) => [...document.querySelectorAll(selector)]
const textOf = (element) => element.textContent.trim()
export const area = (name) => document.querySelector(`[data-area="${name}"] .wn-chips-area`)
const chipsIn = (name) => all(`[data-area="${name}"] .wn-chip-action:not([inert] *)`)
export const chip = (name, field, index = 0) =>
  chipsIn(name).filter((one) => one.closest('[data-field]').dataset.field === field)[index]
export const labels = (name) => chipsIn(name).map(textOf)
export const menuItems = () =>
  [...all('.wn-pivot-menu [role="menu"]').at(-1).children].map(textOf).filter(Boolean)
export const announced = () => textOf(document.querySelector('.wn-pivot-areas > [aria-live]'))
export const notices = () => all('.wn-grid-notice').map(textOf).join()
export const table = () =>
  all('[role="row"][data-section="body"]').map((row) =>
    [...row.children].map(textOf).filter(Boolean).join('|'),
  )

export function focused() {
  const { activeElement } = document
  return `${activeElement.closest('[data-area]')?.dataset.area}: ${textOf(activeElement)}`
}

/** Clicks a chip, and then an item in each menu. */
export async function pick(anchor, ...path) {
  await userEvent.click(anchor)
  for (const label of path) {
    const item = () => all('.wn-pivot-menu .wn-menu-label').findLast((one) => textOf(one) === label)
    await expect.poll(item).toBeTruthy()
    await userEvent.click(item())
  }
}

export async function mountAreas(start = none, { isRemote, router, attributes = '', options } = {}) {
  const [pivot, columns, grid] = [ref(start), shallowRef(saleColumns), ref()]
  const mounted = render(
    `<div><WnPivotGrid ref="grid" v-model:pivot="pivot" v-bind="rows" :columns store-id="sales" :height="560" ${attributes} /></div>`,
    () => {
      if (router) useUrlState('sales', { router })
      const rows = isRemote
        ? { remote: useRemoteVirtual(arraySource(sales, { columns: saleColumns }), { debounce: 0 }) }
        : { data: sales }
      return { pivot, columns, grid, rows }
    },
    { options },
  )
  await expect
    .poll(() => all('.wn-chips-area-list').filter((list) => list.__draggable_component__), {
      timeout: 20_000,
    })
    .toHaveLength(4)
  return { ...mounted, pivot, columns, grid: grid.value }
}
