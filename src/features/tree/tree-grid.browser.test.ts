import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { nextTick, ref, shallowRef } from 'vue'
import { useExpansionStore } from 'vue-winnow'
import { noopFilterStrategy } from 'vue-winnow/query'
import { expectAccessible } from '../../../tests/support/browser'
import { flatRows, nestedRows, renderTree } from './tree.fixture'

const flat = ':data="data" foreign-key="parent"'
const everything = 'animals -mammals --cat --bat -birds plants -oak'

describe.each([
  ['flat', flat, flatRows],
  ['nested', ':data="data" child-data-key="children"', nestedRows],
])('%s data', (_, shape, rows) => {
  test('opens, closes and sorts siblings', async () => {
    const { grid, shows, toggle, row } = renderTree(shape, { data: rows() })
    await shows('animals plants')
    toggle('animals')
    await shows('animals -mammals -birds plants')
    const { ariaExpanded, ariaPosInSet, ariaSetSize } = row('birds')
    expect([ariaExpanded, ariaPosInSet, ariaSetSize]).toEqual([null, '2', '2'])
    expect([row('animals').ariaExpanded, row('plants').ariaExpanded]).toEqual(['true', 'false'])
    grid.expandAll()
    grid.sort({ field: 'name', direction: 'asc' })
    await shows('animals -birds -mammals --bat --cat plants -oak')
    grid.collapseAll()
    await shows('animals plants')
  })

  test('a filter opens and dims ancestors, and clearing it restores what was open', async () => {
    const { grid, shows, toggle, host } = renderTree(`${shape} allow-filtering`, { data: rows() })
    toggle('plants')
    grid.filter('name', 'cat')
    await shows('(animals) -(mammals) --cat')
    await expectAccessible(host)
    toggle('mammals')
    await shows('(animals) -(mammals)')
    grid.filter('name', 'at')
    await shows('(animals) -(mammals) --cat --bat')
    grid.clearFilter()
    await shows('animals plants -oak')
  })

  test('keeps expansion and selection by key when the rows are replaced', async () => {
    const data = shallowRef(rows())
    const tree = renderTree(`${shape} row-selection="multiple"`, { data })
    tree.grid.expandRow(1)
    tree.grid.selectRows([1])
    data.value = structuredClone(data.value).reverse()
    await expect.poll(() => tree.lines()[0]).toBe('plants')
    const having = (name) => tree.rows().filter((row) => row.getAttribute(name) === 'true')
    expect(having('aria-expanded')).toEqual([tree.row('animals')])
    expect(having('aria-selected')).toEqual([tree.row('animals')])
  })

  test('adds under a parent, edits, and deletes whole families, without changing the rows', async () => {
    const given = rows()
    const data = shallowRef(given)
    const { grid, shows, row } = renderTree(`${shape} batch-editing @update:data="data = $event"`, { data })
    const elm = grid.addRow({ name: 'elm' }, 6)
    grid.addRow({ name: 'twig' }, elm)
    grid.addRow({ name: 'acorn' }, 7)
    grid.updateRow(3, { name: 'fowl' })
    grid.deleteRows([2])
    grid.expandRow(1)
    grid.expandRow(2)
    await shows('animals -mammals --cat --bat -fowl plants -elm --twig -oak --acorn')
    expect(row('cat').dataset.change).toBe('delete')
    expect(grid.pendingChanges()[0]).toMatchObject({ type: 'add', parent: 6 })
    await grid.commit()
    await shows('animals -fowl plants -oak --acorn -elm --twig')
    expect(given).toEqual(rows())
    expect(() => grid.addRow({}, 99)).toThrow('No row has the key 99')
  })

  test('follows changes inside a deep ref, in summaries too', async () => {
    const data = ref(rows())
    const columns = [{ field: 'name' }, { field: 'size', summaries: ['sum'] }]
    const { grid, shows, host } = renderTree(`${shape} :expansion-depth="Infinity"`, { data, columns })
    const sum = () => host.querySelector('.wn-grid-summary-value')?.textContent
    const plants = data.value.find(({ id }) => id === 6)
    const list = plants.children ?? data.value
    list.push({ id: 8, parent: 6, name: 'fir', size: 2 })
    await shows(`${everything} -fir`)
    await expect.poll(sum).toBe('30')
    list.at(-1).size = 12
    await expect.poll(sum).toBe('40')
    grid.filter('name', 'oak')
    await shows('(plants) -oak')
    list.at(-1).name = 'red oak'
    await shows('(plants) -oak -red oak')
    await expect.poll(sum).toBe('19')
  })

  test('offers the values of closed levels in the Excel-style list', async () => {
    const { shows, host } = renderTree(`${shape} allow-filtering filter-mode="excelStyleFilter"`, {
      data: rows(),
    })
    host.querySelector<HTMLElement>('[role="columnheader"]').focus()
    await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}')
    const menu = page.getByRole('dialog')
    await expect.element(menu.getByText('animals')).toBeVisible()
    await menu.getByText('Select all').click()
    await menu.getByText('birds').click()
    await menu.getByRole('button', { name: 'Apply' }).click()
    await shows('(animals) -birds')
  })
})

test('the other filter modes, and a tree that is filtered already', async () => {
  const [mode, strategy] = [ref('matchesOnly'), shallowRef()]
  const attributes = `${flat} :tree-filter-mode="mode" :filter-strategy="strategy"`
  const { grid, shows, toggle } = renderTree(attributes, { data: flatRows(), mode, strategy })
  grid.filter('size', [1, 5, 7], 'in')
  await shows('animals -bat oak')
  mode.value = 'withDescendants'
  grid.filter('size', 2, 'equals')
  await shows('(animals) -mammals')
  toggle('mammals')
  await shows('(animals) -mammals --cat --bat')
  strategy.value = noopFilterStrategy
  await shows(everything)
})

test('binds `expanded`, saves it, and lets `rowToggle` refuse', async () => {
  const expanded = ref([6])
  const onToggle = vi.fn((event) => (event.cancel = event.key === 2))
  const attributes = `${flat} v-model:expanded="expanded" @row-toggle="onToggle"`
  const { grid, shows, toggle } = renderTree(attributes, { data: flatRows(), expanded, onToggle })
  toggle('animals')
  await shows('animals -mammals -birds plants -oak')
  toggle('mammals')
  await nextTick()
  expect(onToggle.mock.lastCall[0]).toMatchObject({ key: 2, expanded: true, row: { name: 'mammals' } })
  expect(expanded.value).toEqual([6, 1])
  const state = JSON.parse(JSON.stringify(grid.getState()))
  grid.expandAll()
  await shows(everything)
  expect(expanded.value).toEqual([1, 2, 6])
  expanded.value = []
  await shows('animals plants')
  expect(() => grid.setState({ expanded: 'all' })).toThrow('malformed "expanded"')
  grid.setState(state)
  await shows('animals -mammals -birds plants -oak')
})

test('pages by roots, or by rows', async () => {
  const roots = Array.from({ length: 12 }, (_, id) => ({ id, name: `r${id}` }))
  const data = [...roots, { id: 20, parent: 0, name: 'first' }, { id: 21, parent: 11, name: 'needle' }]
  const by = ref()
  const attributes = `${flat} :expansion-depth="1" :page-by="by"`
  const { grid, shows } = renderTree(attributes, { data, by }, '<WnPaginator :per-page="5" />')
  await shows('r0 -first r1 r2 r3 r4')
  by.value = 'rows'
  await shows('r0 -first r1 r2 r3')
  by.value = 'roots'
  await page.getByRole('button', { name: 'Next page' }).click()
  await shows('r5 r6 r7 r8 r9')
  grid.filter('name', 'needle')
  await shows('(r11) -needle')
  expect(grid.getState().page).toBe(0)
  await expect.element(page.getByRole('button', { name: 'Next page' })).toBeDisabled()
})

test('the arrow keys open, close and go to the parent', async () => {
  const { shows, cell, row } = renderTree(flat, { data: flatRows() })
  await userEvent.click(cell('animals'))
  await userEvent.keyboard('{ArrowRight}')
  await shows('animals -mammals -birds plants')
  await userEvent.keyboard('{ArrowRight}')
  await expect.poll(() => document.activeElement).toBe(row('animals').lastElementChild)
  await userEvent.keyboard('{ArrowLeft}{ArrowDown}{ArrowDown}{ArrowLeft}')
  await expect.poll(() => document.activeElement).toBe(cell('animals'))
  await userEvent.keyboard('{ArrowLeft}')
  await shows('animals plants')
})

test('selection cascades, with mixed parents', async () => {
  const selection = ref([])
  const attributes = `${flat} :expansion-depth="2" row-selection="multiple" cascade-selection v-model:selection="selection"`
  const { grid, checked } = renderTree(attributes, { data: flatRows(), selection })
  const states = () => ['animals', 'mammals', 'bat', 'plants'].map(checked).join()
  grid.selectRows([4])
  await expect.poll(states).toBe('mixed,mixed,false,false')
  grid.selectRows([5, 3])
  await expect.poll(states).toBe('true,true,true,false')
  grid.deselectRows([2])
  await expect.poll(states).toBe('mixed,false,false,false')
  expect(selection.value).toEqual([3])
})

test('the toolbar adds a child to the focused row', async () => {
  const data = shallowRef(flatRows())
  const { shows, cell } = renderTree(`${flat} allow-adding @update:data="data = $event"`, { data })
  await userEvent.click(cell('plants'))
  await page.getByRole('button', { name: 'Add child' }).click()
  await expect.poll(() => document.activeElement.tagName).toBe('INPUT')
  await userEvent.keyboard('fern{Enter}')
  await shows('animals plants -oak -fern')
  expect(data.value.at(-1)).toEqual({ id: 8, parent: 6, name: 'fern' })
})

test('exports and pins rows of closed branches', async () => {
  const { grid, host } = renderTree(flat, { data: flatRows() })
  grid.pinRow(4)
  await expect.poll(() => host.querySelector('[data-section="top"]')?.textContent).toBe('cat4')
  grid.filter('name', 'l')
  grid.filter('size', 1, 'greaterThan')
  const csv = await grid.exportCsv({ bom: false })
  expect(await csv.text()).toBe('Name,Size\r\nmammals,2\r\nplants,6\r\n')
})

test('a cycle is named, and the last good rows stay', async () => {
  const data = shallowRef(flatRows())
  const { shows, host } = renderTree(flat, { data })
  data.value = flatRows().map((row) => (row.id === 1 ? { ...row, parent: 4 } : row))
  await expect.poll(() => host.textContent).toContain('4 → 2 → 1 → 4')
  await shows('animals plants')
  expect(host.querySelector('[role="treegrid"]').ariaBusy).toBe('false')
})

test('a large tree opens whole without listing its keys, and never shows a false count', async () => {
  const data = Array.from({ length: 200_000 }, (_, id) => ({ id, parent: (id >> 2) - 1, name: `n${id}` }))
  const { grid, host, pinia, shows } = renderTree(`${flat} store-id="large" :expanded="[]"`, { data })
  const count = () => host.querySelector('[role="treegrid"]').ariaRowCount
  await shows('n0 n1 n2 n3')
  grid.expandAll()
  await expect.poll(count).toBe('200001')
  expect(useExpansionStore('large', pinia).$state).toEqual({ expanded: [], collapsed: [], allExpanded: true })
  grid.filter('name', 'n20', 'equals')
  await nextTick()
  expect(['-1', '4']).toContain(count())
  await shows('(n0) -(n4) --n20')
})
