import { expect, test } from 'vitest'
import { useRemoteVirtual } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { renderTree } from './tree.fixture'

/** Ten parents with 50 children each, of which the cache has room for two families. */
function renderFamilies(attributes = '') {
  const rows = Array.from({ length: 10 }, (_, parent) => [
    { id: parent, parent: null, name: `p${parent}` },
    ...Array.from({ length: 50 }, (_, n) => ({
      id: 100 * (parent + 1) + n,
      parent,
      name: `c${parent}.${n}`,
    })),
  ]).flat()
  const inner = arraySource<object>(rows, { primaryKey: 'id', foreignKey: 'parent' })
  const asked = []
  const source = { ...inner, load: (query) => (asked.push(query.parent), inner.load(query)) }
  const tree = renderTree(`:remote foreign-key="parent" ${attributes}`, () => ({
    remote: useRemoteVirtual(source, { debounce: 0, cacheSize: 110 }),
  }))
  /** Opens a parent, looks at its children and closes it. Tells whether they had to be loaded. */
  async function visit(parent) {
    await expect.poll(() => tree.lines()).toHaveLength(10)
    asked.length = 0
    tree.grid.expandRow(parent)
    await expect.poll(() => tree.lines()).toContain(`-c${parent}.0`)
    tree.grid.collapseRow(parent)
    return asked.includes(parent)
  }
  return { ...tree, visit }
}

test('cacheSize bounds the levels of a tree together, and the oldest go first', async () => {
  const { visit } = renderFamilies()
  const loads = []
  for (const parent of [0, 1, 0, 2, 3, 2, 0, 1]) loads.push(await visit(parent))
  expect(loads).toEqual([true, true, false, true, true, false, true, true])
})

test('a pinned child stays when its family leaves the cache', async () => {
  const { visit, grid, host } = renderFamilies()
  await visit(0)
  grid.pinRow(107)
  for (const parent of [1, 2, 3]) {
    await visit(parent)
    expect(host.querySelector('[data-section="top"]').textContent).toContain('c0.7')
  }
})

test('a cascade reaches children that have left the cache', async () => {
  const { visit, grid } = renderFamilies('row-selection="multiple" cascade-selection')
  for (const parent of [0, 1, 2, 3]) await visit(parent)
  grid.selectRows([0])
  expect(grid.getState().selection).toHaveLength(51)
})
