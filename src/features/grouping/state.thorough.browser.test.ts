import { expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { compile, createSSRApp, nextTick, reactive, ref } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Winnow, { useUrlState } from 'vue-winnow'
import { frames, render } from '../../../tests/support/browser'
import { eventually, gridIn, mountGrid } from '../../grids/grid.fixture'
import { byCity, byCountry, groupsIn, manySales, mountGroups, saleColumns, sales } from './grouping.fixture'

test('open groups are kept through sorting, filtering and new data', async () => {
  const { grid, lines, set } = await mountGroups({}, { by: byCity, paths: [['Spain'], ['Spain', 'Vigo']] })
  grid.sort('name')
  await eventually(() => lines().slice(-3)).toEqual(['-Vigo 2 5', 'keel', 'rope'])
  grid.filter('country', 'France', 'equals')
  await eventually(lines).toEqual(['+France 2 30'])
  grid.clearFilter()
  set({ data: [...sales().slice(0, 1), { id: 9, name: 'net', country: 'Spain', city: 'Vigo', price: 1 }] })
  await eventually(lines).toEqual(['-Spain 2 11', '-Vigo 2 11', 'net', 'rope'])
})

test('a change inside a deep ref moves its row, and shows in its cell', async () => {
  const data = reactive(sales())
  const { lines } = await mountGroups({ data }, { paths: [['France']] })
  Object.assign(data[0], { country: 'France', price: 100 })
  await eventually(() => lines().slice(1)).toEqual(['-France 3 130', 'rope', 'sail', 'oar', '+Spain 2 35'])
  data[0].name = 'cord'
  await eventually(lines).toContain('cord')
})

test('the methods open a group, a level and all, and another grouping forgets what no longer applies', async () => {
  const { grouping, lines, open, rules } = await mountGroups({}, { by: byCity })
  const after = async (action) => (action(), await nextTick(), lines().length)
  expect(await after(() => grouping.openGroup(['Spain', 'Vigo']))).toBe(7)
  rules.value = [{ field: 'country', direction: 'desc' }, { field: 'name' }]
  await eventually(() => open.value).toEqual([['Spain']])
  expect(await after(() => grouping.openLevel(1))).toBe(9)
  expect(await after(grouping.openAll)).toBe(15)
  expect(await after(() => grouping.closeGroup(['Spain']))).toBe(9)
  expect(await after(() => grouping.closeLevel(2))).toBe(6)
  expect(await after(grouping.closeAll)).toBe(3)
  expect(() => grouping.openGroup('Spain')).toThrow('a list of keys')
  expect(() => grouping.openLevel(0)).toThrow('from 1 up')
})

test('saved state stays small with 100,000 open groups, and opens in another grid', async () => {
  const data = manySales(100_000, 1)
  const first = await mountGroups({ data })
  first.grouping.openAll()
  first.grouping.closeGroup(['C000001'])
  const state = JSON.parse(JSON.stringify(first.grid.getState()))
  expect(JSON.stringify(state).length).toBeLessThan(600)
  const { grid, lines, scroller } = await mountGroups({ data }, { by: [] })
  grid.setState(state)
  await eventually(() => lines().slice(0, 4)).toEqual([
    '-C000000 1 1',
    'row 0',
    '+C000001 1 1',
    '-C000002 1 1',
  ])
  expect(scroller.ariaRowCount).toBe('200001')
})

test('malformed saved state changes nothing, and a rule that no longer suits is left out', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { grid, chips, notice } = await mountGroups()
  expect(() => grid.setState({ groupBy: [], openGroups: ['Spain'] })).toThrow('"openGroups"')
  expect(grid.getState().groupBy).toEqual(byCountry)
  grid.setState({ groupBy: [{ field: 'gone' }, { field: 'name', bucket: 'year' }, { field: 'city' }] })
  await eventually(chips).toEqual(['City'])
  expect(grid.getState().groupBy).toEqual([{ field: 'gone' }, { field: 'city' }])
  expect(notice()).toBe('')
  expect(warn.mock.calls.join()).toContain('cannot have a bucket')
})

test.each([
  [[{ field: 'nope' }, { field: 'city' }], '"nope"', ['City']],
  [[{ field: 'city', bucket: 10 }], 'cannot have a bucket', []],
  [[{ field: 'city' }, { field: 'city', direction: 'desc' }], 'twice', ['City']],
  [[null], 'A grouping', []],
  ['city', 'must be a list', []],
])('the model %j is reported, and the rules beside it apply', async (by, message, applied) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { notice, chips, lines } = await mountGroups({}, { by })
  expect(notice()).toContain(message)
  expect(chips()).toEqual(applied)
  expect(lines()).toHaveLength(applied.length ? 5 : 6)
})

test('a grouped column may go away and come back', async () => {
  const { set, chips, notice, lines, rules } = await mountGroups({}, { by: byCity, paths: [['France']] })
  set({ columns: saleColumns().filter(({ field }) => field !== 'country') })
  await eventually(chips).toEqual(['City'])
  expect([notice(), rules.value]).toEqual(['', byCity])
  set({ columns: saleColumns() })
  await eventually(lines).toContain('+Brest 1 5')
})

test('the component may come after its state, and go again', async () => {
  const isThere = ref(false)
  const { host, grid } = await mountGrid(
    { data: sales(), columns: saleColumns() },
    { children: '<WnGrouping v-if="isThere" />', bindings: { isThere } },
  )
  const { lines } = groupsIn(host)
  grid.setState({ groupBy: byCountry })
  isThere.value = true
  await eventually(lines).toHaveLength(3)
  isThere.value = false
  await eventually(lines).toHaveLength(6)
})

test.each([
  [
    '<WnTreeGrid :data primary-key="id" foreign-key="parent">',
    '</WnTreeGrid>',
    'A WnTreeGrid cannot be grouped',
  ],
  ['<WnGrid :data :total-item-count="6">', '</WnGrid>', 'needs every row'],
  ['<WnGrid :data><WnGrouping />', '</WnGrid>', 'only one WnGrouping'],
])('%s says why it is not grouped', async (start, end, message) => {
  const { host } = render(`${start}<WnGrouping :model-value="by" />${end}`, { data: sales(), by: byCountry })
  await eventually(gridIn(host).notice).toContain(message)
})

async function mountAt(search) {
  const before = location.href
  onTestFinished(() => history.replaceState(null, '', before))
  history.replaceState(null, '', `${location.pathname}?${search}`)
  const rules = ref(byCountry)
  const { host } = render(
    '<WnGrid store-id="sales" :data :columns :height="600"><WnGrouping v-model="rules" /></WnGrid>',
    () => (useUrlState('sales'), { data: sales(), columns: saleColumns(), rules }),
  )
  await frames()
  return { ...gridIn(host), ...groupsIn(host), rules }
}

test('the address wins over the model, follows the user, and goes back', async () => {
  const { lines, nameOf, rules } = await mountAt('group=-country;sum:price,price:10&open=Spain,Spain/:-10')
  expect(lines().slice(0, 3)).toEqual(['-Spain 3 45', '--10 to under 0 1 -5', 'keel'])
  expect(rules.value).toHaveLength(2)
  await userEvent.click(nameOf('(Blanks)'))
  await eventually(() => location.search).toContain('open=Spain,Spain/:-10,:null')
  rules.value = byCountry
  await eventually(() => location.search).toBe('?open=Spain,:null')
  history.back()
  await eventually(() => lines().slice(0, 3)).toEqual(['-Spain 3 45', '--10 to under 0 1 -5', 'keel'])
})

test.each(['group=nope', 'group=city:year', 'open=:x', 'open=*x'])(
  'the address %s is reported',
  async (search) => {
    const { notice, chips } = await mountAt(search)
    expect(notice()).toMatch(/link|address/)
    expect(chips()).toEqual(['Country'])
  },
)

test('a server renders the groups, and the browser takes them over', async () => {
  const template = `<WnGrid :data :columns primary-key="id" row-selection="multiple" :height="600">
    <WnGrouping :model-value="by" :open="[['France']]" /></WnGrid>`
  const setup = () => ({ data: sales(), columns: saleColumns(), by: byCountry })
  const createApp = () => createSSRApp({ render: compile(template), setup }).use(Winnow)
  const host = document.body.appendChild(document.createElement('div'))
  const { lines, group, nameOf } = groupsIn(host)
  host.innerHTML = await renderToString(createApp())
  expect(lines()).toEqual(['+(Blanks) 1 —', '-France 2 30', 'sail', 'oar', '+Spain 3 45'])
  const served = group('Spain')
  const app = createApp()
  app.mount(host)
  onTestFinished(() => (app.unmount(), host.remove()))
  await userEvent.click(nameOf('Spain'))
  expect([group('Spain'), lines().length]).toEqual([served, 8])
})

test('saved state keeps a page that only its own grouping has', async () => {
  const { grid, lines } = await mountGroups({ perPage: 2 }, { by: [] })
  grid.setState({ groupBy: byCountry, openGroupLevels: 1, page: 4 })
  await eventually(lines).toEqual(['-Spain 3 45', 'keel'])
  grid.setState({ openGroupLevels: 0, page: 0 })
  await eventually(lines).toHaveLength(2)
  grid.setState({ groupBy: [], page: 2 })
  await eventually(lines).toEqual(['hook', 'keel'])
  grid.setState({ groupBy: byCountry, page: 2 })
  await eventually(lines).toEqual(['+Spain 3 45'])
})

test('groups that are opened one after another make one entry in the history', async () => {
  const { nameOf } = await mountAt('sort=name')
  for (const name of ['Spain', 'France']) await userEvent.click(nameOf(name))
  await eventually(() => location.search).toContain('open=Spain,France')
  history.back()
  await eventually(() => location.search).toBe('?sort=name')
})
