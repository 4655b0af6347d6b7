import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { useRemotePaging } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { expectAccessible, frames, render } from '../../tests/support/browser'
import { and, rule } from '../features/advanced-filter/editor.fixture'
import { button, eventually, focused, gridIn, keys, loaded, mountGrid } from './grid.fixture'

const data = [
  { id: 1, name: 'ant', n: 1 },
  { id: 2, name: 'bee', n: 3 },
  { id: 3, name: 'ape', n: 0 },
  { id: 4, name: 'cat', n: 2 },
]
const hasA = rule('name', 'contains', 'a')
const overZero = rule('n', 'greaterThan', 0)
const byN = [{ field: 'n', direction: 'desc' }]
const set = { filterTree: and(hasA, overZero), sorting: byN }
const optionalN = '<WnColumn field="name" sortable /><WnColumn v-if="shown" field="n" sortable />'

async function mountOptional(props, { children = optionalN, startsShown = true } = {}) {
  const shown = ref(startsShown)
  const onError = vi.fn()
  const mounted = await mountGrid({ data, onError, ...props }, { children, bindings: { shown } })
  await loaded()
  async function show(isShown) {
    shown.value = isShown
    await frames(3)
    expect([mounted.notice(), onError.mock.calls]).toEqual(['', []])
  }
  return { ...mounted, show, names: () => mounted.texts('name') }
}

test('the rules of a column that is away stay stored, and apply when it is back', async () => {
  const onUpdate = vi.fn()
  const { show, names, grid } = await mountOptional({
    ...set,
    'onUpdate:filterTree': onUpdate,
    'onUpdate:sorting': onUpdate,
  })
  await show(false)
  expect(names()).toEqual(['ant', 'ape', 'cat'])
  expect(grid.getState()).toMatchObject(set)
  expect(() => grid.filter('n', 1)).toThrow('"n"')
  expect(() => grid.sort('n')).toThrow('"n"')
  await show(true)
  expect([names(), onUpdate.mock.calls]).toEqual([['cat', 'ant'], []])
})

test('they outlast changes to other filters and sorts, and can be cleared', async () => {
  const { show, names, grid, header } = await mountOptional(set)
  await show(false)
  grid.filter('name', 'e')
  grid.filterGlobal('e')
  await userEvent.click(header('name'))
  expect(names()).toEqual(['ape', 'bee'])
  await show(true)
  expect([names(), grid.getState().sorting]).toEqual([['bee'], [{ field: 'name', direction: 'asc' }, ...byN]])
  await show(false)
  grid.clearFilter('n')
  grid.clearSort('n')
  await show(true)
  expect([names(), grid.getState().sorting.length]).toEqual([['ape', 'bee'], 1])
})

test.each([
  ['the columns prop', { columns: [{ field: 'name' }, { field: 'n' }] }, { columns: [{ field: 'name' }] }],
  ['inferred columns', { data }, { data: data.map(({ id, name }) => ({ id, name })) }],
])('a column goes from %s', async (_, withN, withoutN) => {
  const mounted = await mountOptional({ ...set, ...withN }, { children: '' })
  mounted.set(withoutN)
  await eventually(mounted.names).toEqual(['ant', 'ape', 'cat'])
  mounted.set(withN)
  await mounted.show(true)
  expect(mounted.names()).toEqual(['cat', 'ant'])
})

test('a column that the rows have may come late, and a mistyped field is named', async () => {
  const { show, names, notice, set: change } = await mountOptional(set, { startsShown: false })
  await show(false)
  expect(names()).toEqual(['ant', 'ape', 'cat'])
  await show(true)
  change({ filterTree: and(rule('nmae', 'contains', 'x'), overZero) })
  await eventually(notice).toContain('"nmae"')
  expect(names()).toEqual(['bee', 'cat', 'ant'])
})

test.each([
  '<WnColumn v-if="shown" field="n" /><WnColumn v-else field="n" header="Other" />',
  '<WnColumn v-if="!shown" field="n" header="Other" /><WnColumn v-if="shown" field="n" />',
])('swapping two columns of one field keeps the query and the page: %#', async (pair) => {
  const onQueryChange = vi.fn()
  const { show, names, header, fields } = await mountOptional(
    { ...set, page: 1, perPage: 1, onQueryChange },
    { children: `${pair}<WnColumn field="name" />` },
  )
  await show(false)
  expect([names(), fields(), onQueryChange.mock.calls.length]).toEqual([['ant'], ['n', 'name'], 1])
  expect(header('n').textContent).toContain('Other')
})

test('a rule waits while its column has another type, with the filter row open', async () => {
  const children = `${optionalN}<WnColumn v-else field="n" data-type="string" />`
  const { show, names } = await mountOptional({ allowFiltering: true }, { children })
  await button('Filter n').click()
  await keys('2')
  await show(false)
  expect(names()).toHaveLength(4)
  await show(true)
  expect(names()).toEqual(['cat'])
})

test('a second column on a field gets a name of its own', async () => {
  const shown = ref(false)
  const children = `<WnColumn field="n" />${optionalN}`
  const { fields } = await mountGrid({ data }, { children, bindings: { shown } })
  shown.value = true
  await eventually(fields).toEqual(['n', 'name', 'n#2'])
})

test('saved state waits for a column, with its place, width and pin', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const children = '<WnColumn field="id" /><WnColumn field="name" /><WnColumn v-if="shown" field="n" />'
  const mounted = await mountOptional(
    { data: data.map(({ id, name }) => ({ id, name })) },
    { children, startsShown: false },
  )
  const { grid, show, names, fields, header } = mounted
  grid.setState({ ...set, columnOrder: ['n', 'id', 'name'], columns: [{ field: 'n', width: 222 }] })
  grid.moveColumn('name', 0)
  await show(false)
  expect(names()).toEqual(['ant', 'ape', 'cat'])
  mounted.set({ data })
  await show(true)
  expect([names(), fields(), header('n').offsetWidth]).toEqual([['cat', 'ant'], ['n', 'name', 'id'], 222])
  grid.pinColumn('n', 'end')
  await show(false)
  await show(true)
  expect(fields()).toEqual(['name', 'id', 'n'])
})

test.each(['quickFilter', 'excelStyleFilter'])(
  'an open editor goes with its column: %s',
  async (filterMode) => {
    const { show, host } = await mountOptional({ allowFiltering: true, filterMode })
    const editor = () => host.querySelector('.wn-filter-row, .wn-excel-filter')
    await button('Filter n').click()
    await expect.poll(() => editor()?.contains(document.activeElement), { timeout: 20_000 }).toBe(true)
    await show(false)
    expect([editor(), focused()]).toEqual([null, expect.stringContaining('name')])
    await show(true)
    expect(editor()).toBeNull()
  },
)

test('the advanced dialog keeps a rule whose column goes, and applies the others', async () => {
  const { show, names, grid } = await mountOptional({
    allowAdvancedFiltering: true,
    advancedFilterTree: and(hasA, overZero),
  })
  await page.getByRole('button', { name: 'Advanced filter' }).click()
  await expect.poll(() => document.querySelector('dialog[open]'), { timeout: 20_000 }).not.toBeNull()
  await show(false)
  expect(document.querySelector('.wn-advanced-dormant').textContent).toContain('Greater than 0')
  await expectAccessible()
  await page.getByRole('textbox', { name: 'Value' }).fill('e')
  await button('Apply').click()
  await eventually(names).toEqual(['bee', 'ape'])
  expect(grid.getState().advancedFilterTree.operands[1]).toEqual(overZero)
  await show(true)
  expect(names()).toEqual(['bee'])
})

test.each([
  ['remote rows', 'WnGrid', () => ({ remote: useRemotePaging(arraySource(data, { primaryKey: 'id' })) })],
  ['a tree grid', 'WnTreeGrid', () => ({ data, childDataKey: 'children' })],
])('a column comes and goes in %s', async (_, tag, rows) => {
  const shown = ref(true)
  const onError = vi.fn()
  const { host } = render(
    `<${tag} v-bind="props" primary-key="id" :height="400">${optionalN}</${tag}>`,
    () => ({
      shown,
      props: { ...set, ...rows(), onError },
    }),
  )
  const names = () => gridIn(host).texts('name')
  await eventually(names).toEqual(['cat', 'ant'])
  shown.value = false
  await eventually(names).toEqual(['ant', 'ape', 'cat'])
  shown.value = true
  await eventually(names).toEqual(['cat', 'ant'])
  expect(onError).not.toHaveBeenCalled()
})
