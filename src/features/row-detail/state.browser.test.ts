import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ref, shallowRef } from 'vue'
import { useRemoteInfinite, useRemotePaging, useRemoteVirtual, useRowDetailStore } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { expectAccessible, frames, render } from '../../../tests/support/browser'
import {
  animalColumns,
  animals,
  button,
  eventually,
  keys,
  mountGrid,
  numbered,
} from '../../grids/grid.fixture'
import { about, box, detailsIn, mountDetails } from './detail.fixture'

test('a click opens and closes a detail, and the model goes both ways', async () => {
  const { toggle, details, open, row, detail, scroller } = await mountDetails()
  await userEvent.click(toggle(1))
  expect([details(), open.value]).toEqual([['about bee'], [2]])
  expect(toggle(1).firstChild.getAttribute('aria-controls')).toBe(detail(1).id)
  expect([toggle(0).firstChild.ariaExpanded, toggle(1).firstChild.ariaExpanded]).toEqual(['false', 'true'])
  expect([row(1), detail(1), row(2)].map((one) => one.ariaRowIndex)).toEqual(['3', '3', '4'])
  expect([scroller.ariaRowCount, row(1).dataset.detailOpen]).toEqual(['5', ''])
  await expectAccessible()
  await userEvent.click(toggle(1))
  expect([details(), open.value]).toEqual([[], []])
  open.value = [4, 1]
  await eventually(details).toEqual(['about ant', 'about cat'])
})

test('a detail stays with its key through sorting, searching, paging and new data', async () => {
  const { set, details, detail, open } = await mountDetails(
    { columns: animalColumns({ sortable: true }) },
    { keys: [2], children: '<WnPaginator :per-page="2" />' },
  )
  set({ sorting: [{ field: 'name', direction: 'asc' }] })
  await eventually(details).toEqual([])
  await button('Next page').click()
  await eventually(() => detail(0)?.textContent).toContain('about bee')
  set({ search: 'cat' })
  await eventually(details).toEqual([])
  set({ search: 'bee', data: [{ id: 2, name: 'beetle' }] })
  await eventually(details).toEqual(['about beetle'])
  expect(open.value).toEqual([2])
})

test('saved state holds the open details, and waits for a component that comes later', async () => {
  const isThere = ref(false)
  const { grid, host } = await mountGrid(
    {},
    {
      children: `<WnRowDetail v-if="isThere" v-slot="{ row, key, close }">${about}</WnRowDetail>`,
      bindings: { isThere },
    },
  )
  const { details, row } = detailsIn(host)
  expect(grid.getState()).not.toHaveProperty('openDetails')
  grid.setState({ openDetails: [3] })
  isThere.value = true
  await eventually(details).toEqual(['about ape'])
  expect(() => grid.setState({ openDetails: 3 })).toThrow('malformed "openDetails"')
  expect(grid.getState().openDetails).toEqual([3])
  isThere.value = false
  await eventually(() => box(row(3)).top - box(row(2)).bottom).toBe(0)
  expect(host.querySelector('[data-type="detail"]')).toBeNull()
})

test('the store of a named grid opens details, by bigint keys too', async () => {
  const big = 2n ** 60n
  const data = [big, big + 1n].map((id, at) => ({ id, name: `big ${at}` }))
  const { pinia, details, grid } = await mountDetails({ data, storeId: 'big' }, { keys: [big] })
  expect(details()).toEqual(['about big 0'])
  useRowDetailStore('big', pinia).open([big + 1n])
  await eventually(details).toEqual(['about big 0', 'about big 1'])
  expect(grid.getState().openDetails).toEqual([`${big}`, `${big + 1n}`])
})

test('a grid with no primary key says what is missing', async () => {
  const { notice, texts } = await mountDetails({ primaryKey: undefined })
  expect(notice()).toContain('WnRowDetail needs a `primaryKey`')
  expect(texts('name')).toHaveLength(4)
})

test('a pinned row has its detail in the body only', async () => {
  const { details, host } = await mountDetails({ pinnedRows: { top: [2] } }, { keys: [2] })
  expect(details()).toEqual(['about bee'])
  expect(host.querySelector('[data-section="top"] > [data-type="detail"]').children).toHaveLength(0)
})

test('a detail shows pending edits, opens on an added row, and goes with a deleted one', async () => {
  const { grid, cell, details, open, toggle } = await mountDetails(
    { columns: animalColumns({ editable: true }), batchEditing: true, height: 700 },
    { keys: [1, 2] },
  )
  await userEvent.dblClick(cell(0, 'name'))
  await eventually(() => document.activeElement.tagName).toBe('INPUT')
  await keys('{Control>}a{/Control}asp{Enter}')
  grid.addRow({ id: 9, name: 'eel' })
  grid.deleteRows([2])
  await frames()
  await userEvent.click(toggle(4))
  expect(details()).toEqual(['about asp', 'about bee', 'about eel'])
  await grid.commit()
  await eventually(() => open.value).toEqual([1, 9])
})

test.each([
  ['virtual', useRemoteVirtual, '', 999_990],
  ['infinite', useRemoteInfinite, '', 60],
  ['paged', useRemotePaging, '<WnPaginator :per-page="50" />', 30],
])('a %s remote grid of a million rows has details', async (_, useRemote, paginator, index) => {
  const grid = ref()
  const source = {
    load: async ({ skip = 0, take }) => ({
      rows: numbered(Math.min(take, 1e6 - skip)).map(({ id }) => ({
        id: id + skip,
        name: `row ${id + skip}`,
      })),
      total: 1e6,
    }),
  }
  const { host } = render(
    `<WnGrid ref="grid" :remote primary-key="id" :height="400" aria-label="Rows">
      <WnRowDetail :open="[1, ${index}]" v-slot="{ row, key, close }">${about}</WnRowDetail>${paginator}
    </WnGrid>`,
    () => ({ grid, remote: useRemote(source, { debounce: 0 }) }),
  )
  const { details, detail, row } = detailsIn(host)
  await eventually(details).toEqual(['about row 1'])
  grid.value.scrollTo(index)
  await eventually(details).toEqual([`about row ${index}`])
  await eventually(() => Math.abs(box(row(index + 1)).top - box(detail(index)).bottom)).toBeLessThan(1)
})

test.each(['local', 'remote'])('a %s tree has details, between a row and its children', async (kind) => {
  const rows = animals().map((animal) => ({ ...animal, parent: animal.id === 2 ? 1 : null }))
  const source = arraySource(rows, { primaryKey: 'id', foreignKey: 'parent' })
  const { host } = render(
    `<WnTreeGrid v-bind="from" primary-key="id" foreign-key="parent" :expanded="[1]" :height="500" aria-label="Rows">
      <WnRowDetail :open="[1, 2]" v-slot="{ row, key, close }">${about}</WnRowDetail>
    </WnTreeGrid>`,
    () => ({ from: kind === 'local' ? { data: rows } : { remote: useRemoteVirtual(source) } }),
  )
  const { details, detail, row } = detailsIn(host)
  await eventually(details).toEqual(['about ant', 'about bee'])
  await eventually(() => box(row(1)).top).toBeCloseTo(box(detail(0)).bottom, 1)
  expect([detail(0).ariaLevel, detail(1).ariaLevel]).toEqual(['1', '2'])
  await expectAccessible()
})

test('a tree of a million rows has a detail on its last', { timeout: 60_000 }, async () => {
  const grid = ref()
  const data = shallowRef(numbered(1e6).map((row) => ({ ...row, parent: row.id ? 0 : null })))
  const { host } = render(
    `<WnTreeGrid ref="grid" :data primary-key="id" foreign-key="parent" :expanded="[0]" :height="400">
      <WnRowDetail :open="[999999]" v-slot="{ row, key, close }">${about}</WnRowDetail>
    </WnTreeGrid>`,
    { grid, data },
  )
  const rowCount = () => host.querySelector('[role="treegrid"]').ariaRowCount
  await expect.poll(rowCount, { timeout: 50_000 }).toBe('1000001')
  grid.value.scrollTo(999_999)
  await eventually(detailsIn(host).details).toEqual(['about row 999999'])
})
