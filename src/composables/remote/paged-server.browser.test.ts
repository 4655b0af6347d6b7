import { expect, test } from 'vitest'
import { shallowRef } from 'vue'
import { useRemoteInfinite, useRemotePaging, useRemoteVirtual } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { render } from '../../../tests/support/browser'
import { pageSource } from '../../sources/page-source'
import { gridIn, renderRemote } from './remote-grid.fixture'
import { columns, numbered } from './remote.fixture'

const inPages = (inner, pageSize) =>
  pageSource({
    ...inner,
    pageSize,
    load: ({ page, query }, signal) =>
      inner.load({ ...query, skip: (page - 1) * pageSize, take: pageSize }, signal),
  })

test.each([useRemoteVirtual, useRemoteInfinite, useRemotePaging])(
  'pages of 30 fill a grid and Select all (%#)',
  async (use) => {
    const source = inPages(arraySource(numbered(200), { columns, primaryKey: 'id' }), 30)
    const selected = shallowRef([])
    const { grid, idle, names } = renderRemote(use, source, {
      attrs: 'row-selection="multiple" v-model:selection="selected"',
      bind: { selected },
    })
    await idle()
    grid.sort('id', 'desc')
    await expect.poll(() => names().slice(0, 2)).toEqual(['Row 199', 'Row 198'])
    await grid.selectAll()
    await expect.poll(() => new Set(selected.value).size).toBe(200)
  },
)

test('a jump to row 390 shows the rows that are there', async () => {
  const { grid, idle, rows, names } = renderRemote(
    useRemoteVirtual,
    inPages(arraySource(numbered(2000)), 100),
  )
  await idle()
  grid.scrollTo(390)
  await expect.poll(names).toEqual(expect.arrayContaining(['Row 388', 'Row 400']))
  expect(names()).toEqual(rows().map((row) => `Row ${row.dataset.index}`))
})

test('a remote tree reads its levels by page', async () => {
  const rows = numbered(12).map((row) => ({ ...row, parent: row.id > 4 ? 3 : null }))
  const source = inPages(arraySource(rows, { primaryKey: 'id', foreignKey: 'parent' }), 2)
  const { host } = render(
    `<WnTreeGrid :remote :columns primary-key="id" :height="700" :expanded="[3]" />`,
    () => ({
      columns,
      remote: useRemoteVirtual(source),
    }),
  )
  await expect
    .poll(gridIn(host).names)
    .toEqual([0, 1, 2, 3, 5, 6, 7, 8, 9, 10, 11, 4].map((id) => `Row ${id}`))
  expect(host.querySelectorAll('[role=row][aria-expanded]')).toHaveLength(1)
})

test('a remote row that is not loaded is fetched by a key of several fields', async () => {
  const rows = numbered(600).map((row) => ({ ...row, order: row.id >> 1, line: row.id % 2 }))
  const primaryKey = ['order', 'line']
  const grid = shallowRef()
  const { host } = render(`<WnGrid ref="grid" :remote :columns :primary-key :height="400" />`, () => ({
    grid,
    columns,
    primaryKey,
    remote: useRemoteVirtual(inPages(arraySource(rows, { primaryKey }), 50)),
  }))
  grid.value.pinRow('[250,1]')
  grid.value.pinRow('[260,0]')
  await expect.poll(() => gridIn(host).names('top')).toEqual(['Row 501', 'Row 520'])
})

test('a nested tree opens by a key of several fields', async () => {
  const data = [{ id: 1, part: 'a', name: 'Top', children: [{ id: 1, part: 'b', name: 'Below' }] }]
  const { host } = render(
    `<WnTreeGrid :data :columns :primary-key="['id', 'part']" child-data-key="children" :expanded :height="300" />`,
    { data, columns, expanded: ['[1,"a"]'] },
  )
  await expect.poll(gridIn(host).names).toEqual(['Top', 'Below'])
})
