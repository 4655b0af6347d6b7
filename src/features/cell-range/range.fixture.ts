import { userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { frames } from '../../../tests/support/browser'
import { loaded, mountGrid } from '../../grids/grid.fixture'
// These load on demand. With them at hand, a test need not wait for the network.
import '../editing/bulk/cell-writer'
import '../export/write-rows'
import './range-kit'

export const stock = () => [
  { id: 1, name: 'rope', count: 1, price: 0.1, due: '2024-01-31' },
  { id: 2, name: 'sail', count: 2, price: 0.2, due: '2024-02-29' },
  { id: 3, name: 'mast', count: 3, price: 4, due: '2024-06-01' },
  { id: 4, name: 'oar', count: 4, price: null, due: null },
  { id: 5, name: 'keel', count: 5, price: 7, due: '2024-07-01' },
]

export const stockColumns = (more = {}) =>
  [
    { field: 'name', header: 'Name', dataType: 'string' },
    { field: 'count', header: 'Count', dataType: 'number' },
    { field: 'price', header: 'Price', dataType: 'number' },
    { field: 'due', header: 'Due', dataType: 'date' },
  ].map((column) => ({ editable: true, sortable: true, ...column, ...more[column.field] }))

/** Pastes as a browser does, at the element that has the focus. */
export async function paste(text) {
  const clipboardData = new DataTransfer()
  clipboardData.setData('text/plain', text)
  const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true })
  document.activeElement.dispatchEvent(event)
  await frames(3)
}

/** A grid with a `WnCellRange`, whose `save` and events are recorded. */
export async function mountRanges(
  props = {},
  { children = '', bindings = {}, initial = [], ...options } = {},
) {
  const ranges = ref(initial)
  const [saves, writes] = [[], []]
  const mounted = await mountGrid(
    {
      data: stock(),
      columns: stockColumns(),
      locale: 'en-US',
      save: (changes) => void saves.push(changes),
      ...props,
    },
    {
      ...options,
      children: `<WnCellRange v-model="ranges" @write="onWrite" />${children}`,
      bindings: { ranges, onWrite: (event) => writes.push(event), ...bindings },
    },
  )
  await loaded()
  const { host, cell, given } = mounted
  const textOf = (selector) => host.querySelector(selector)?.textContent.replace(/\s+/g, ' ').trim()
  return {
    ...mounted,
    ranges,
    saves,
    writes,
    values: (field) => given.value.data.map((row) => row[field]),
    marked: () =>
      [...host.querySelectorAll('.wn-grid-cell[aria-selected="true"]')].map(
        (one) => `${one.parentElement.dataset.index} ${one.dataset.field}`,
      ),
    summary: () =>
      [...host.querySelectorAll('.wn-range-summary > *')].map((one) => one.textContent.trim()).join(', '),
    shortfall: () => textOf('[data-kind="range"] [role="alert"]'),
    async select(index, field, toIndex = undefined, toField = field) {
      await userEvent.click(cell(index, field))
      if (toIndex !== undefined) await userEvent.click(cell(toIndex, toField), { modifiers: ['Shift'] })
      await frames()
    },
  }
}
