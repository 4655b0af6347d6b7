import { expect, onTestFinished, test, vi } from 'vitest'
import { createSSRApp, h, nextTick, shallowRef, useId } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { WnGrid } from '../../grids'
import { animals, eventually, gridIn } from '../../grids/grid.fixture'

const containing = (value) => ({
  operator: 'and',
  operands: [{ field: 'name', condition: 'contains', value }],
})

/** Hydrates a filtered grid. It returns before the code of the chips can have arrived. */
async function hydrate() {
  const filterTree = shallowRef(containing('a'))
  const ids = []
  const After = { setup: () => (ids.push(useId()), () => h('p')) }
  const props = { data: animals(), columns: [{ field: 'name' }], height: 300, allowFiltering: true }
  const createApp = () =>
    createSSRApp(() => h('div', [h(WnGrid, { ...props, filterTree: filterTree.value }), h(After)]))
  const host = document.body.appendChild(document.createElement('div'))
  host.innerHTML = await renderToString(createApp())
  const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
  const chips = () => [...gridIn(host).filterCell('name').querySelectorAll('.wn-filter-chips .wn-chip')]
  const served = chips()
  const app = createApp()
  app.mount(host)
  onTestFinished(() => {
    app.unmount()
    host.remove()
    expect(complaints.flatMap((spy) => spy.mock.calls)).toEqual([])
    vi.restoreAllMocks()
  })
  const labels = () => chips().map((chip) => chip.textContent.trim())
  return { host, filterTree, ids, served, chips, labels }
}

test('the chips that a server drew stay until their code arrives, and then work', async () => {
  const { host, ids, served, chips, labels } = await hydrate()
  expect(labels()).toEqual(['a'])
  expect(chips()[0]).toBe(served[0])
  expect(ids[1]).toBe(ids[0])

  await eventually(() => served[0].isConnected).toBe(false)
  expect(labels()).toEqual(['a'])
  chips()[0].querySelector('.wn-chip-remove').click()
  await eventually(() => gridIn(host).texts('name')).toEqual(['ant', 'bee', 'ape', 'cat'])
})

test('they go at once when the filter changes before that', async () => {
  const { filterTree, labels } = await hydrate()
  filterTree.value = containing('b')
  await nextTick()
  expect(labels()).not.toContain('a')
  await eventually(labels).toEqual(['b'])
})
