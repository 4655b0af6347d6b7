// Where lookups, tags, keys of several fields and page numbers meet the other features.
import { expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ref } from 'vue'
import { useRemoteInfinite, useRemotePaging, useRemoteVirtual } from 'vue-winnow'
import { arraySource, pageSource } from 'vue-winnow/sources'
import { frames } from '../../tests/support/browser'
import { renderRemote } from '../composables/remote/remote-grid.fixture'
import { numbered } from '../composables/remote/remote.fixture'
import { mountEditing } from '../features/editing/editing.fixture'
import { and, apply, lines, open, renderGrid, rule, tick } from '../features/excel-filter/menu.fixture'
import { renderTree } from '../features/tree/tree.fixture'
import { eventually, keys, mountGrid } from './grid.fixture'

const statuses = [
  { value: '1', label: 'Shipped' },
  { value: '2', label: 'Open' },
]
const orders = numbered(20).map((row) => ({ ...row, status: `${(row.id % 2) + 1}` }))
const withOptions = (options) => [{ field: 'name' }, { field: 'status', options }]
const linesOf = async (file) => (await file.text()).trim().split('\r\n')

test.each([
  ['filter', { filterTree: and(and(rule('status', 'in', ['2']))) }],
  ['search', { search: 'open' }],
])('a saved %s and its page wait for the options of a lookup', async (_, saved) => {
  const { grid, set, texts, notice } = await mountGrid({ data: orders, columns: withOptions([]), perPage: 2 })
  grid.setState({ ...saved, page: 2 })
  await frames()
  set({ columns: withOptions(statuses) })
  await eventually(() => [texts('name'), texts('status'), notice()]).toEqual([
    ['Row 9', 'Row 11'],
    ['Open', 'Open'],
    '',
  ])
})

test.each([[['1', '2']], [[{ id: '1', name: 'Shipped' }]], [{ placeholder: 'Status' }]])(
  'options of another shape are ignored, with a warning: %j',
  async (options) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const { grid, texts } = await mountGrid({ data: orders.slice(0, 3), columns: withOptions(options) })
    grid.filter('status', 1)
    await eventually(() => texts('status')).toEqual(['1', '1'])
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/`options` of "status".*value, label/)]])
  },
)

test('rows that are fetched by hand list a lookup by its options, and ask for values', async () => {
  const queries = []
  const { props } = renderGrid({
    data: orders,
    columns: withOptions(statuses),
    totalItemCount: 500,
    onQueryChange: (query) => queries.push(query),
  })
  await open('status')
  expect(lines().slice(-2)).toEqual(['+Open', '+Shipped'])
  await tick('Open')
  await apply()
  props.search = 'ship'
  await eventually(() => JSON.stringify(queries.at(-1))).toMatch(
    /"notIn","value":\["2"\].*"in","value":\["1"\]/,
  )
})

const tagged = [['a', 'b'], 'b', [null, 'c', 'c', ''], null, []].map((tags, id) => ({ id, tags }))

test.each([false, true])('untidy tags are listed, filtered and exported (remote: %s)', async (isRemote) => {
  const columns = [{ field: 'id' }, { field: 'tags', dataType: 'string', multiple: true }]
  const source = arraySource(tagged, { columns, primaryKey: 'id' })
  const { grid, ids } = renderGrid({
    columns,
    data: isRemote ? undefined : tagged,
    setup: () => (isRemote ? { remote: useRemoteVirtual(source) } : {}),
  })
  await open('tags')
  expect(lines().slice(-3)).toEqual(['+a', '+b', '+c'])
  await tick('b')
  await apply()
  await eventually(ids).toEqual([0, 2, 3, 4])
  expect(await linesOf(await grid.value.exportCsv())).toEqual(['id,tags', '0,"a, b"', '2,"c, c"', '3,', '4,'])
})

test('untidy tags stay as they are until they are edited', async () => {
  const { cell, committed, type } = await mountEditing(tagged, ['id', { field: 'tags', multiple: true }])
  for (const index of [1, 2]) {
    await userEvent.dblClick(cell(index, 'tags'))
    await eventually(() => document.activeElement.localName).toBe('input')
    await userEvent.click(cell(4, 'id'))
  }
  expect(committed).toEqual([])
  await type(1, 'tags', 'z')
  await eventually(() => document.activeElement.value).toBe('z')
  await keys('{Enter}')
  await userEvent.click(cell(4, 'id'))
  await eventually(() => committed.map(({ values }) => values.tags)).toEqual([['b', 'z']])
})

const parts = () => [1, 2, 3].map((line) => ({ order: 7, line, name: `line ${line}` }))
const byOrderAndLine = { primaryKey: ['order', 'line'], rowSelection: 'multiple' }

test('a row keeps its tick, its pin and its detail under a new key, and loses them with itself', async () => {
  const { grid, texts } = await mountEditing(
    parts(),
    ['line', 'name'],
    { ...byOrderAndLine, batchEditing: true },
    { children: '<WnRowDetail>More</WnRowDetail>' },
  )
  const marked = () => {
    const { selection, pinnedRows, openDetails } = grid.getState()
    return [selection, pinnedRows.top, openDetails].map(String)
  }
  grid.setState({ selection: ['[7,1]'], pinnedRows: { top: ['[7,2]'], bottom: [] }, openDetails: ['[7,3]'] })
  // Two of the rows swap their keys.
  for (const [from, line] of Object.entries({ 1: 2, 2: 1, 3: 9 })) grid.updateRow(`[7,${from}]`, { line })
  grid.selectRows([grid.addRow({ order: 7 })])
  grid.updateRow('new-1', { line: 4 })
  await grid.commit()
  await frames()
  expect([texts('line'), marked()]).toEqual([
    ['2', '1', '9', '4'],
    ['[7,2],[7,4]', '[7,1]', '[7,9]'],
  ])
  grid.deleteRows(['[7,1]', '[7,2]', '[7,9]'])
  await grid.commit()
  expect(marked()).toEqual(['[7,4]', '', ''])
})

test('methods take the parts of a key as a list', async () => {
  const { grid, selected, texts, editor } = await mountEditing(parts(), ['name'], byOrderAndLine)
  grid.selectRows([[7, 2]])
  grid.updateRow([7, 2], { name: 'second' })
  await eventually(selected).toEqual(['second'])
  grid.deleteRows([[7, 1]])
  await eventually(() => texts('name')).toEqual(['second', 'line 3'])
  await grid.startEdit([7, 3], 'name')
  await eventually(() => editor()?.value).toBe('line 3')
})

test('nested rows with keys of several fields are added, and stay open under a new key', async () => {
  const [first, second] = parts()
  const data = ref([{ ...first, children: [second] }])
  const { grid, shows } = renderTree(
    `v-model:data="data" v-bind="byOrderAndLine" child-data-key="children" batch-editing`,
    { data, byOrderAndLine },
  )
  const key = grid.addRow({ order: 7, name: 'new' }, '[7,2]')
  grid.updateRow(key, { line: 3 })
  grid.updateRow('[7,1]', { order: 8 })
  await shows('line 1 -line 2 --new')
  await grid.commit()
  await frames()
  await shows('line 1 -line 2 --new')
  expect(data.value).toEqual([
    { ...first, order: 8, children: [{ ...second, children: [{ order: 7, line: 3, name: 'new' }] }] },
  ])
})

test('a remote tree with keys of several fields opens, adds and edits', async () => {
  const stored = arraySource(
    parts().map((row) => ({ ...row, above: row.line > 1 ? '[7,1]' : null })),
    { primaryKey: ['order', 'line'] },
  )
  const under = (parent) => and(parent ? rule('above', 'equals', parent) : rule('above', 'null'))
  const source = {
    ...stored,
    load: ({ parent, ...query }) => stored.load({ ...query, filter: under(parent) }),
  }
  const { grid, shows, checked } = renderTree(`:remote v-bind="byOrderAndLine" foreign-key="above"`, () => ({
    remote: useRemoteVirtual(source),
    byOrderAndLine,
  }))
  grid.expandRow('[7,1]')
  await shows('line 1 -line 2 -line 3')
  grid.addRow({ order: 7, line: 4, name: 'new' }, '[7,1]')
  await shows('line 1 -line 2 -line 3 -new')
  grid.selectRows(['[7,2]'])
  grid.updateRow('[7,2]', { line: 5, name: 'moved' })
  await shows('line 1 -moved -line 3 -new')
  await eventually(() => checked('moved')).toBe('true')
})

/** A server that takes nothing but a page number. */
const paged = (rows, total = undefined) =>
  pageSource({
    pageSize: 30,
    primaryKey: 'id',
    load: async ({ page }) => ({ rows: rows.slice((page - 1) * 30, page * 30), total }),
  })

test.each([
  [useRemoteVirtual, 2500],
  [useRemoteInfinite, undefined],
  [useRemotePaging, undefined],
])('an export reads every page once (%#)', async (use, total) => {
  const rows = numbered(total ?? 1200)
  const { grid } = renderRemote(use, paged(rows, total))
  const exported = await linesOf(await grid.exportCsv())
  expect(exported.slice(1)).toEqual(rows.map(({ id, name }) => `${id},${name}`))
})

test('a server that cannot filter by key gets no other rows copied for the selected ones', async () => {
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
  onTestFinished(() => write.mockRestore())
  const { grid, rows, idle } = renderRemote(useRemoteVirtual, paged(numbered(100), 100), {
    attrs: 'row-selection="multiple"',
  })
  await idle()
  grid.selectRows([5, 90])
  await userEvent.click(rows()[5].lastElementChild)
  await keys('{Control>}c{/Control}')
  await eventually(() => write.mock.calls).toEqual([['5\tRow 5\r\n90\tRow 90']])
})
