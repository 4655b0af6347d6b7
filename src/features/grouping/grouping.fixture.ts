import { onTestFinished } from 'vitest'
import { effectScope, ref } from 'vue'
import { useRemoteVirtual } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { frames } from '../../../tests/support/browser'
import { eventually, mountGrid } from '../../grids/grid.fixture'

export const sales = () => [
  { id: 1, name: 'rope', country: 'Spain', city: 'Vigo', price: 10, sold: '2024-01-15' },
  { id: 2, name: 'sail', country: 'France', city: 'Nice', price: 25, sold: '2024-04-02' },
  { id: 3, name: 'mast', country: 'Spain', city: 'Cádiz', price: 40, sold: '2024-01-31' },
  { id: 4, name: 'oar', country: 'France', city: 'Brest', price: 5, sold: '2023-12-31' },
  { id: 5, name: 'hook', country: null, city: 'Atlantis', price: null, sold: null },
  { id: 6, name: 'keel', country: 'Spain', city: 'Vigo', price: -5, sold: '2024-05-20' },
]

/** `groups` countries of `size` rows each, in two cities. */
export const manySales = (groups, size) =>
  Array.from({ length: groups * size }, (_, id) => ({
    id,
    name: `row ${id}`,
    country: `C${String(Math.floor(id / size)).padStart(6, '0')}`,
    city: id % size < size / 2 ? 'East' : 'West',
    price: 1,
    sold: '2024-01-01',
  }))

export const saleColumns = (more = {}) =>
  [
    { field: 'name', header: 'Name', dataType: 'string' },
    { field: 'country', header: 'Country', dataType: 'string' },
    { field: 'city', header: 'City', dataType: 'string' },
    { field: 'price', header: 'Price', dataType: 'number', summaries: ['sum'] },
    { field: 'sold', header: 'Sold', dataType: 'date' },
  ].map((column) => ({ sortable: true, ...column, ...more[column.field] }))

export const byCountry = [{ field: 'country' }]
export const byCity = [{ field: 'country' }, { field: 'city' }]

export function remoteOf(rows) {
  const columns = [{ field: 'id', dataType: 'number' }, ...saleColumns()].map(({ field, dataType }) => ({
    field,
    dataType,
    editable: true,
  }))
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  return scope.run(() => useRemoteVirtual(arraySource(rows, { columns, primaryKey: 'id' }), { debounce: 0 }))
}

/** Mounts a grid with a `WnGrouping`. With `isRemote`, the rows come through a source. */
export async function mountGroups(
  { data = sales(), ...props } = {},
  {
    by = byCountry,
    paths = [],
    levels = 0,
    isRemote,
    attributes = '',
    slot = '',
    children = '',
    ...options
  } = {},
) {
  const [rules, open, openLevels, grouping] = [ref(by), ref(paths), ref(levels), ref()]
  const rows = isRemote ? { data: undefined, remote: remoteOf(data) } : { data }
  const mounted = await mountGrid(
    { ...rows, columns: saleColumns(), height: 600, ...props },
    {
      ...options,
      children: `<WnGrouping ref="grouping" v-model="rules" v-model:open="open" v-model:open-levels="openLevels" ${attributes}>${slot}</WnGrouping>${children}`,
      bindings: { rules, open, openLevels, grouping, ...options.bindings },
    },
  )
  await eventually(() => mounted.scroller.ariaBusy).toBe('false')
  await frames()
  return { ...mounted, ...groupsIn(mounted.host), rules, open, openLevels, grouping: grouping.value }
}

export function groupsIn(host) {
  const all = (selector) => [...host.querySelectorAll(selector)]
  const textIn = (row, selector) => row.querySelector(selector)?.textContent.trim()
  const group = (text) => all('[data-kind="group"]').find((row) => textIn(row, '.wn-group-value') === text)
  function line(row) {
    if (row.dataset.kind !== 'group') return textIn(row, '[data-field="name"]')
    const totals = [...row.querySelectorAll('.wn-group-total-value')].map((total) => total.textContent)
    const figures = [textIn(row, '.wn-group-count').split(' ')[0], ...totals].join(' ')
    return `${row.ariaExpanded === 'true' ? '-' : '+'}${textIn(row, '.wn-group-value')} ${figures}`
  }
  return {
    group,
    nameOf: (text) => group(text).querySelector('.wn-group-value'),
    checkbox: (text) => group(text).querySelector('[role="checkbox"]'),
    /** A row as its name, and a group as `+` or `-`, its name, its count and its summaries. */
    lines: () => all('[data-section="body"]').map(line),
    chips: () => all('.wn-group-bar .wn-chip-label').map((label) => label.textContent.trim()),
    chip: (index) => all('.wn-group-bar .wn-chip-action')[index],
    bar: () => host.querySelector('.wn-group-bar'),
  }
}

export const box = (element) => element.getBoundingClientRect()
