import { expect, onTestFinished, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { createPinia } from 'pinia'
import { compile, createSSRApp, effectScope } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Winnow, { useRemoteInfinite, useRemotePaging, useRemoteVirtual } from 'vue-winnow'
import { frames } from '../../../../tests/support/browser'
import { button, eventually, isInView, keys } from '../../../grids/grid.fixture'
import {
  box,
  byCity,
  byCountry,
  groupsIn,
  manySales,
  mountGroups,
  saleColumns,
  sales,
} from '../grouping.fixture'
import { watchedGroups } from './remote-groups.fixture'

const columns = [{ field: 'id', dataType: 'number' }, ...saleColumns()]

async function mount(
  rows,
  { use = useRemoteVirtual, source = watchedGroups(rows, { columns }), props, settings, ...options } = {},
) {
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  const remote = scope.run(() => use(source, { debounce: 10, ...settings }))
  const mounted = await mountGroups({ remote, ...props, data: null }, options)
  const { scroller, host } = mounted
  const inView = () =>
    [...host.querySelectorAll('[data-section="body"]')].filter((row) => isInView(row, scroller))
  async function scrollTo(fraction) {
    scroller.scrollTop = (scroller.scrollHeight - scroller.clientHeight) * fraction
    await frames(3)
    await expect.poll(() => scroller.ariaBusy, { timeout: 10_000 }).toBe('false')
    await frames(3)
  }
  return { ...mounted, source, remote, inView, scrollTo }
}

const summary = () => document.querySelector('[data-section="summary"]')?.textContent ?? ''

/** Holds every request back until the function that it returns is called. */
function holdBack(source) {
  let release
  const released = new Promise((resolve) => (release = resolve))
  source.before = () => released
  return release
}

test('a screen takes a handful of requests after Open all, at the start, the middle and the end', async () => {
  const { source, grouping, lines, scrollTo, scroller, remote } = await mount(manySales(5000, 4), {
    by: byCity,
  })
  source.requests.length = 0
  grouping.openAll()
  await eventually(() => lines().slice(0, 5)).toEqual([
    '-C000000 4 4',
    '-East 2 2',
    'row 0',
    'row 1',
    '-West 2 2',
  ])
  expect(source.requests.length).toBeLessThanOrEqual(6)
  for (const fraction of [0.5, 1]) {
    source.requests.length = 0
    await scrollTo(fraction)
    expect(lines().filter((line) => !line)).toEqual([])
    expect(source.requests.length).toBeLessThanOrEqual(6)
  }
  expect(lines().slice(-3)).toEqual(['-West 2 2', 'row 19998', 'row 19999'])
  expect(+scroller.ariaRowCount).toBe(35_002)
  expect(remote.total).toBe(20_000)
})

test('one large group scrolls as a list does, under its header', async () => {
  const { source, lines, scrollTo } = await mount(manySales(1, 100_000), { levels: 1 })
  await scrollTo(1)
  expect([lines()[0], lines().at(-1)]).toEqual(['-C000000 100,000 100,000', 'row 99999'])
  expect(Math.max(...source.requests.map(({ take = 0 }) => take))).toBe(100)
})

test('the view holds still while groups of unequal size load above it', async () => {
  // The first half of the groups has one row each, and the other half five.
  const rows = manySales(2000, 5).filter(({ id }) => id >= 5000 || id % 5 === 0)
  const { scrollTo, scroller, inView, host } = await mount(rows, { levels: 1 })
  await scrollTo(0.6)
  for (let step = 0; step < 50; step++) {
    const row = inView().filter(({ dataset }) => dataset.kind !== 'group')[0]
    const [text, top] = [row.textContent, box(row).top]
    scroller.scrollTop -= 400
    await frames(3)
    await eventually(() => scroller.ariaBusy).toBe('false')
    const same = [...host.querySelectorAll('[data-section="body"]')].find((one) => one.textContent === text)
    expect(same && box(same).top - top, `step ${step}`).toBeCloseTo(400, -1)
  }
})

test('the old groups stay until the new ones come, and open groups are kept by path', async () => {
  const { grid, source, lines, remote } = await mount(sales(), { paths: [['Spain']] })
  const before = lines()
  const release = holdBack(source)
  grid.filter('price', 9, 'greaterThan')
  await eventually(() => remote.stale).toBe(true)
  expect(lines()).toEqual(before)
  release()
  await eventually(lines).toEqual(['+France 1 25', '-Spain 2 50', 'rope', 'mast'])
  expect([remote.stale, remote.total]).toEqual([false, 3])
})

test('a failure is shown, and Retry loads what was missing', async () => {
  const { source, lines, nameOf, host } = await mount(sales())
  source.before = () => Promise.reject(new Error('The server is down.'))
  await userEvent.click(nameOf('France'))
  await eventually(() => host.textContent).toContain('The server is down.')
  source.before = undefined
  await button('Retry').click()
  await eventually(() => lines().slice(1)).toEqual(['-France 2 30', 'sail', 'oar', '+Spain 3 45'])
  await eventually(() => host.textContent).not.toContain('The server is down.')
})

test('one Retry loads both the groups and the summaries that have failed', async () => {
  const { grid, source, lines, host } = await mount(sales())
  await eventually(summary).toMatch(/\d/)
  let failures = 0
  source.before = () => (failures++, Promise.reject(new Error('The server is down.')))
  grid.filter('price', 9, 'greaterThan')
  await eventually(() => failures).toBeGreaterThan(1)
  await frames(3)
  source.before = undefined
  await button('Retry').click()
  await eventually(lines).toEqual(['+France 1 25', '+Spain 2 50'])
  await eventually(summary).toMatch(/\d/)
  expect(host.textContent).not.toContain('The server is down.')
})

test('a stored edit stays on show when the refresh after it fails', async () => {
  const props = { columns: saleColumns({ name: { editable: true } }) }
  const { source, lines, cell, host } = await mount(sales(), { paths: [['France']], props })
  await userEvent.dblClick(cell(2, 'name'))
  source.before = () => Promise.reject(new Error('The server is down.'))
  await keys('{Control>}a{/Control}jib{Enter}')
  await eventually(() => host.textContent).toContain('The server is down.')
  await frames(3)
  expect(lines()[2]).toBe('jib')
})

test('a source without `aggregate` says so, and shows no groups', async () => {
  const { load } = watchedGroups(sales(), { columns })
  const { host, lines } = await mount([], { source: { load } })
  expect(host.textContent).toContain('The source has no `aggregate`')
  expect(lines()).toEqual([])
})

test('the last page is right before the pages between are loaded', async () => {
  const children = '<WnPaginator :per-page="5" />'
  const { lines } = await mount(manySales(1000, 4), { use: useRemotePaging, by: byCity, levels: 2, children })
  await button('Last page').click()
  await eventually(lines).toEqual([
    '-C000999 4 4',
    '-East 2 2',
    'row 3996',
    'row 3997',
    '-West 2 2',
    'row 3998',
    'row 3999',
  ])
})

test('infinite scrolling adds groups as their end comes near', async () => {
  const { scroller, scrollTo, lines } = await mount(manySales(250, 1), { use: useRemoteInfinite })
  const heights = [scroller.scrollHeight]
  for (let step = 0; step < 3; step++) heights.push((await scrollTo(1), scroller.scrollHeight))
  expect(heights.map((height) => Math.round((height / heights[3]) * 5))).toEqual([2, 4, 5, 5])
  expect(lines().at(-1)).toBe('+C000249 1 1')
})

/** `groups` countries of `size` rows, which are made as they are asked for. */
function madeUp(groups, size) {
  const numbersIn = (filter) =>
    JSON.stringify(filter ?? '')
      .match(/(?<="C)\d+/g)
      ?.map(Number)
  const country = (number) => `C${String(number).padStart(6, '0')}`
  const span = ({ skip = 0, take }, total) =>
    Array.from({ length: Math.max(0, Math.min(take, total - skip)) }, (_, step) => skip + step)
  const source = {
    requests: [],
    async load(query) {
      source.requests.push(query)
      const asked = numbersIn(query.filter)
      const total = (asked?.length ?? groups) * size
      const ids = span(query, total).map((at) =>
        asked ? asked[Math.floor(at / size)] * size + (at % size) : at,
      )
      return {
        total,
        rows: ids.map((id) => ({ id, name: `row ${id}`, country: country(Math.floor(id / size)) })),
      }
    },
    async aggregate(query) {
      source.requests.push(query)
      const group = (key, count) => ({ key, count, values: query.measures.map(() => count) })
      if (!query.groupBy.length) return { groups: [group([], groups * size)], total: 1 }
      return { groups: span(query, groups).map((number) => group([country(number)], size)), total: groups }
    },
  }
  return source
}

test.each([
  [100_000, 10, '-C099999 10 10'],
  [1, 1_000_000, '-C000000 1,000,000 1,000,000'],
])('%i open groups of %i rows scroll to the middle and the end', async (groups, size, lastGroup) => {
  const { source, lines, scrollTo, scroller } = await mount([], { source: madeUp(groups, size), levels: 1 })
  expect(+scroller.ariaRowCount).toBe(groups * (size + 1) + 2)
  for (const fraction of [0.5, 1]) {
    source.requests.length = 0
    await scrollTo(fraction)
    expect(lines().filter((line) => !line)).toEqual([])
    expect(source.requests.length).toBeLessThanOrEqual(6)
  }
  expect(lines()).toContain(lastGroup)
  expect(lines().at(-1)).toBe('row 999999')
})

test('the browser takes over the groups that a server has loaded, and asks for none again', async () => {
  const source = watchedGroups(sales(), { columns })
  const template = `<WnGrid :remote :columns primary-key="id" :height="600">
    <WnGrouping :model-value="byCountry" :open="[['France']]" /></WnGrid>`
  const setup = () => ({ remote: useRemoteVirtual(source), columns: saleColumns(), byCountry })
  const createApp = (pinia) =>
    createSSRApp({ render: compile(template), setup })
      .use(pinia)
      .use(Winnow)
  const [onServer, inBrowser] = [createPinia(), createPinia()]
  const host = document.body.appendChild(document.createElement('div'))
  const { lines, group, nameOf } = groupsIn(host)
  host.innerHTML = await renderToString(createApp(onServer))
  expect(lines()).toEqual(['+(Blanks) 1 —', '-France 2 30', 'sail', 'oar', '+Spain 3 45'])
  const served = group('Spain')
  inBrowser.state.value = JSON.parse(JSON.stringify(onServer.state.value))
  source.requests.length = 0
  const app = createApp(inBrowser)
  app.mount(host)
  onTestFinished(() => (app.unmount(), host.remove()))
  await frames(3)
  expect(source.requests.filter(({ groupBy, filter }) => groupBy?.length || filter)).toEqual([])
  await userEvent.click(nameOf('Spain'))
  await eventually(() => lines().slice(-3)).toEqual(['rope', 'mast', 'keel'])
  expect(group('Spain')).toBe(served)
})

test('with `selectAllMatching`, a large group is selected by its filter', async () => {
  const { source, grid, checkbox, cell } = await mount(manySales(2, 8), {
    by: byCity,
    paths: [['C000000'], ['C000000', 'East']],
    settings: { batchSize: 3 },
    props: { rowSelection: 'multiple', selectAllMatching: true },
  })
  const states = () => ['C000000', 'East', 'West', 'C000001'].map((name) => checkbox(name).ariaChecked).join()
  async function tick(element, expected) {
    await userEvent.click(element)
    await eventually(states).toBe(expected)
  }
  // The summary row loads on demand, and asks for its total last.
  await eventually(summary).toMatch(/\d/)
  source.requests.length = 0
  await tick(checkbox('West'), 'mixed,false,true,false')
  await tick(checkbox('East'), 'true,true,true,false')
  expect(source.requests).toEqual([])
  expect(cell(2).parentElement.ariaSelected).toBe('true')
  await tick(cell(2), 'mixed,mixed,true,false')
  await tick(checkbox('C000000'), 'true,true,true,false')
  await tick(checkbox('C000001'), 'true,true,true,true')
  await tick(checkbox('C000000'), 'false,false,false,true')
  const { selection, selectedMatching } = grid.getState()
  expect([selection, selectedMatching.except]).toEqual([[], []])
  expect((await source.load({ filter: selectedMatching.filter, skip: 0, take: 99 })).rows).toEqual(
    manySales(2, 8).slice(8),
  )
})

test('selected rows are traced to their groups once, whatever is loaded or sorted later', async () => {
  const { source, grid, checkbox, nameOf, lines } = await mount(sales(), {
    props: { rowSelection: 'multiple' },
  })
  await userEvent.click(checkbox('Spain'))
  await eventually(() => checkbox('Spain').ariaChecked).toBe('true')
  await frames(3)
  source.requests.length = 0
  await userEvent.click(nameOf('France'))
  grid.sort('name')
  await eventually(() => lines().slice(2, 4)).toEqual(['oar', 'sail'])
  await frames(3)
  expect(JSON.stringify(source.requests)).not.toContain('"field":"id","condition"')
  expect(checkbox('Spain').ariaChecked).toBe('true')
})

test('a workbook asks for no more groups at a time than `batchSize`', async () => {
  const { source, grid } = await mount(sales(), { settings: { batchSize: 2 } })
  source.requests.length = 0
  await grid.exportXlsx()
  expect(Math.max(...source.requests.map(({ take = 0 }) => take))).toBe(2)
})
