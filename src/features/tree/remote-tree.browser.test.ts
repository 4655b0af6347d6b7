import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { useRemoteInfinite, useRemotePaging, useRemoteVirtual } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { expectAccessible, frames } from '../../../tests/support/browser'
import { flatRows, renderTree } from './tree.fixture'

/** `gate` runs before each load, and may hold it up or fail it. */
function renderRemote({
  use = useRemoteVirtual,
  rows = flatRows(),
  attributes = '',
  gate = undefined,
  bindings = {},
} = {}) {
  const inner = arraySource<object>(rows, { primaryKey: 'id', foreignKey: 'parent' })
  const asked = []
  async function load(query, signal) {
    asked.push(query)
    await gate?.(query)
    return inner.load(query, signal)
  }
  const setup = () => ({ remote: use({ ...inner, load }, { debounce: 0 }), ...bindings })
  return { ...renderTree(`:remote="remote" foreign-key="parent" ${attributes}`, setup), asked, inner }
}

const family = (parent, count, first) =>
  Array.from({ length: count }, (_, step) => ({
    id: first + step,
    parent,
    name: `n${first + step}`,
    size: 0,
  }))

describe.each(Object.entries({ useRemoteVirtual, useRemoteInfinite, useRemotePaging }))('%s', (_, use) => {
  test('loads the roots, and children once, on first opening', async () => {
    const { shows, toggle, asked, row, grid } = renderRemote({ use })
    await shows('animals plants')
    toggle('animals')
    await shows('animals -mammals -birds plants')
    expect([row('mammals').ariaExpanded, row('birds').ariaExpanded]).toEqual(['false', null])
    toggle('animals')
    await shows('animals plants')
    toggle('animals')
    await shows('animals -mammals -birds plants')
    expect(asked.map(({ parent }) => parent)).toEqual([null, 1])
    grid.sort({ field: 'name', direction: 'desc' })
    await shows('plants animals -mammals -birds')
  })

  test('shows the tree that the server filtered, and restores the one before', async () => {
    const mode = ref()
    const { shows, grid, host } = renderRemote({
      use,
      attributes: ':expanded="[6]" :tree-filter-mode="mode"',
      bindings: { mode },
    })
    await shows('animals plants -oak')
    grid.filter('name', 'at')
    await shows('(animals) -(mammals) --cat --bat')
    expect(await (await grid.exportCsv({ bom: false })).text()).toBe('Name,Size\r\ncat,4\r\nbat,5\r\n')
    mode.value = 'matchesOnly'
    await shows('cat bat')
    grid.clearFilter()
    await shows('animals plants -oak')
    expect(host.querySelector('[role="treegrid"]').ariaBusy).toBe('false')
  })

  test('loads 100,000 children in chunks', async () => {
    const rows = [...family(null, 2, 0), ...family(0, 100_000, 2)]
    const { shows, toggle, asked, grid, lines, row } = renderRemote({ use, rows })
    await shows('n0 n1')
    toggle('n0')
    await expect.poll(() => row('n2')?.ariaSetSize).toBe('100000')
    grid.scrollTo(100_001)
    await expect.poll(() => lines().slice(-2)).toEqual(['-n100001', 'n1'])
    expect(asked.reduce((sum, { take }) => sum + take, 0)).toBeLessThan(600)
  })
})

test('a row shows that its children are loading, and that they failed, and tries again', async () => {
  let answer
  const gate = ({ parent }) =>
    parent === 1 && new Promise((resolve, reject) => (answer = { resolve, reject }))
  const { shows, toggle, row, cell, asked, host } = renderRemote({ gate })
  await shows('animals plants')
  toggle('animals')
  await expect.poll(() => answer && row('animals').querySelector('.wn-spinner')).toBeTruthy()
  answer.reject(new Error('Offline'))
  await expect.poll(() => row('animals').textContent).toContain('could not be loaded: Offline')
  await expectAccessible(host)
  expect([asked.length, row('animals').querySelector('.wn-spinner')]).toEqual([2, null])
  await page.getByRole('button', { name: 'Retry' }).click()
  expect(asked[2]).toEqual(asked[1])
  expect(document.activeElement).toBe(cell('animals'))
  answer.reject(new Error('Still offline'))
  await expect.poll(() => row('animals').textContent).toContain('Still offline')
  await userEvent.keyboard('{ArrowRight}')
  answer.resolve()
  await shows('animals -mammals -birds plants')
})

test('opening everything asks only for the children in view, and scrolling on loads more roots', async () => {
  const roots = family(null, 500, 0)
  const rows = [...roots, ...roots.flatMap(({ id }) => family(id, 30, 1000 + id * 30))]
  const { lines, asked, grid, host } = renderRemote({ rows, attributes: ':expansion-depth="1"' })
  const table = host.querySelector('[role="treegrid"]')
  await expect.poll(() => lines().slice(0, 2)).toEqual(['n0', '-n1000'])
  await frames(5)
  expect(asked.length).toBeLessThan(10)
  await expect.poll(() => (grid.scrollTo(1e6), lines().at(-1)), { timeout: 8000 }).toBe('-n15999')
  expect(+table.ariaRowCount).toBeLessThan(2000)
})

test('a source with no states is read through `hasChildrenKey`, and its cycle is named', async () => {
  const levels = {
    null: [
      { id: 1, name: 'one', below: 1 },
      { id: 2, name: 'two', below: '0' },
    ],
    1: [{ id: 1, name: 'one', below: 1 }],
  }
  const load = async ({ parent, skip }) => ({ rows: levels[parent].slice(skip) })
  const setup = () => ({ remote: useRemoteVirtual({ load }) })
  const { shows, row, toggle } = renderTree(':remote="remote" has-children-key="below"', setup)
  await shows('one two')
  expect([row('one').ariaExpanded, row('two').ariaExpanded]).toEqual(['false', null])
  toggle('one')
  await expect.poll(() => row('one').textContent).toContain('The row 1 is its own ancestor')
})

test('saves rows under their parents, and deletes a family that is not loaded', async () => {
  const { shows, grid, toggle, inner, row } = renderRemote({ attributes: 'batch-editing :expanded="[1]"' })
  await shows('animals -mammals -birds plants')
  grid.addRow({ name: 'wren' }, 3)
  grid.updateRow(2, { name: 'beasts' })
  grid.deleteRows([6])
  toggle('plants')
  await shows('animals -beasts -birds --wren plants -oak')
  expect(row('oak').dataset.change).toBe('delete')
  await grid.commit()
  await shows('animals -beasts -birds --wren')
  expect(row('wren').dataset.change).toBeUndefined()
  expect((await inner.load({})).total).toBe(6)
})

test("with the app's own `save`, a change shows until the rows have been loaded anew", async () => {
  const holds = []
  const { shows, grid, inner, lines } = renderRemote({
    attributes: 'batch-editing :expanded="[1]" :save="save"',
    bindings: { save: (changes) => inner.save(changes) },
    gate: () => holds[0],
  })
  await shows('animals -mammals -birds plants')
  let release
  holds.push(new Promise((resolve) => (release = resolve)))
  grid.updateRow(2, { name: 'beasts' })
  const committed = grid.commit()
  await frames(5)
  expect(lines()).toContain('-beasts')
  release()
  await committed
  expect([lines()[1], grid.pendingChanges()]).toEqual(['-beasts', []])
})

test('children join the selection of their parent as they load', async () => {
  const { shows, grid, toggle, checked } = renderRemote({
    attributes: 'row-selection="multiple" cascade-selection',
  })
  await shows('animals plants')
  grid.selectRows([1])
  toggle('animals')
  await shows('animals -mammals -birds plants')
  expect(checked('birds')).toBe('true')
  grid.deselectRows([3])
  await expect.poll(() => checked('animals')).toBe('mixed')
})

test('selecting all that match leaves their ancestors out', async () => {
  const { shows, grid, checked } = renderRemote({
    attributes: 'row-selection="multiple" select-all-matching',
  })
  grid.filter('name', 'oak')
  await shows('(plants) -oak')
  await grid.selectAll()
  await expect.poll(() => ['plants', 'oak'].map(checked)).toEqual(['false', 'true'])
})
