import { expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { ref, shallowRef } from 'vue'
import { useLiveRows, useRemoteVirtual } from 'vue-winnow'
import { runQuery } from 'vue-winnow/query'
import { arraySource } from 'vue-winnow/sources'
import { frames, render } from '../../tests/support/browser'
import { eventually, focused, gridIn, keys } from './grid.fixture'
import '../features/cell-range/range-kit'

const columns = [
  { field: 'name', dataType: 'string', sortable: true, editable: true },
  { field: 'size', dataType: 'number', sortable: true, editable: true, summaries: ['sum'] },
  { field: 'kind', dataType: 'string' },
]
const rowOf = (id, size = id) => ({
  id,
  name: `row ${id}`,
  size,
  kind: id % 2 ? 'odd' : 'even',
  parent: null,
})
const numbered = (count) => Array.from({ length: count }, (_, id) => rowOf(id))
const update = (key, values) => ({ type: 'update', key, values })
const add = (row) => ({ type: 'add', key: row.id, row })
const remove = (key) => ({ type: 'delete', key })
/** Rows that come before all others in the order of size. */
const smallRows = (count, from = 0) => numbered(count).map(({ id }) => rowOf(-1 - from - id))
const bySize = [{ field: 'size', direction: 'asc' }]
const over = (value) => ({ operator: 'and', operands: [{ field: 'size', condition: 'greaterThan', value }] })

async function mount(setup, attributes, children = '', tag = 'WnGrid') {
  const [grid, sorting, filter, selection, ranges] = [ref(), ref(bySize), ref(), ref([]), ref([])]
  let made
  const { host } = render(
    `<${tag} ref="grid" primary-key="id" aria-label="Rows" locale="en" :height="400" :columns v-model:sorting="sorting"
      v-model:filter-tree="filter" v-model:selection="selection" ${attributes}>${children}</${tag}>`,
    () => ({ grid, columns, sorting, filter, selection, ranges, ...(made = setup()) }),
  )
  const parts = gridIn(host)
  await eventually(() => parts.scroller.ariaBusy).toBe('false')
  await frames()
  const cellOf = (name, field = 'name') =>
    [...host.querySelectorAll('[data-section="body"] > [data-field="name"]')]
      .find((cell) => cell.textContent === name)
      ?.parentElement.querySelector(`[data-field="${field}"]`)
  return {
    ...parts,
    ...made,
    ...{ host, grid: grid.value, sorting, filter, selection, ranges, cellOf },
    topOf: (name) => cellOf(name)?.getBoundingClientRect().top,
    sum: () => Number(host.querySelector('.wn-grid-summary-value').textContent.replace(/[^\d-]/g, '')),
    async scrollTo(index) {
      grid.value.scrollTo(index)
      await eventually(() => parts.cell(index, 'name')?.textContent).toBeTruthy()
      await frames(3)
    },
  }
}

const mountLive = (rows, attributes = '', ...more) =>
  mount(
    () => ({ live: useLiveRows(rows, { primaryKey: 'id' }) }),
    `v-model:data="live.rows" ${attributes}`,
    ...more,
  )

/** Calls `step` in every frame. Gives the function that stops it. */
function everyFrame(step) {
  let frame = requestAnimationFrame(function next() {
    step()
    frame = requestAnimationFrame(next)
  })
  const stop = () => cancelAnimationFrame(frame)
  onTestFinished(stop)
  return stop
}

/** Whether a placeholder has been drawn since the call. */
function watchSkeletons(host) {
  let seen = false
  const observer = new MutationObserver(
    () => (seen ||= !!host.querySelector('[data-section="body"] .wn-grid-skeleton')),
  )
  observer.observe(host, { subtree: true, childList: true })
  onTestFinished(() => observer.disconnect())
  return () => seen
}

function seeded(seed) {
  return (below) => (seed = (seed * 48271) % 2147483647) % below
}

test('the view, the focus, the selection, a range and an open menu stay with their rows', async () => {
  const view = await mountLive(
    numbered(3000),
    'row-selection="multiple"',
    '<WnCellRange v-model="ranges" /><WnContextMenu />',
  )
  const { live, cellOf, topOf, ranges, selection, host } = view
  await view.scrollTo(1000)
  await userEvent.click(cellOf('row 1002'))
  await keys('{Shift>}{ArrowDown}{ArrowDown}{/Shift}')
  selection.value = [1003]
  const top = topOf('row 1000')

  live.apply([...smallRows(700).map(add), remove(5), update(1006, { size: 1e6 })])
  await eventually(focused).toBe('body 1701 name')
  expect([topOf('row 1000'), ranges.value[0].rows, selection.value]).toEqual([top, [1701, 1703], [1003]])

  await userEvent.click(cellOf('row 1003'), { button: 'right' })
  await eventually(() => host.querySelector('[role="menu"]')).toBeTruthy()
  // As many rows as before: two move from above the view to below it, and one leaves it above the menu's cell.
  live.apply([7, 8, 1001].map((key) => update(key, { size: 1e6 })))
  await eventually(() => cellOf('row 1001')).toBeUndefined()
  await frames(4)
  expect(topOf('row 1003')).toBeCloseTo(topOf('row 1002') + cellOf('row 1002').parentElement.offsetHeight, 0)
  expect(cellOf('row 1000')).toBeTruthy()
  expect(host.querySelector('[role="menu"]').contains(document.activeElement)).toBe(true)
  await keys('{Escape}')
  expect(document.activeElement.parentElement.textContent).toMatch(/row 100[23]/)
})

test('a user at the top stays there, and a changed cell flashes', async () => {
  const { live, texts, scroller, host } = await mountLive(numbered(500), '', '<WnCellFlash />')
  await vi.dynamicImportSettled()
  const flashes = () =>
    [...host.querySelectorAll('[data-flash]')].map((cell) => `${cell.textContent} ${cell.dataset.flash}`)
  live.apply(smallRows(60).map(add))
  await eventually(() => texts('name')[0]).toBe('row -60')
  expect([scroller.scrollTop, flashes()]).toEqual([0, []])

  host.style.setProperty('--wn-flash-duration', '60s')
  live.apply([
    update(-60, { size: -70 }),
    update(-59, { size: -58.5, name: 'new' }),
    update(-58, { size: -58 }),
  ])
  await eventually(flashes).toEqual(['-70 down', 'new changed', '-58.5 up'])
  const cell = host.querySelector('[data-flash]')
  expect(getComputedStyle(cell).backgroundColor).not.toBe(
    getComputedStyle(cell.nextElementSibling).backgroundColor,
  )
  for (const animation of document.getAnimations())
    if (animation.effect.target.dataset.flash) animation.finish()
  await eventually(flashes).toEqual([])
})

test('changes show in a tab that gets no frames', async () => {
  const { live, texts } = await mountLive(numbered(3))
  const request = vi.spyOn(window, 'requestAnimationFrame').mockReturnValue(0)
  onTestFinished(() => request.mockRestore())
  live.apply([remove(1)])
  await eventually(() => texts('name')).toEqual(['row 0', 'row 2'])
})

test('an open editor and unsaved edits stay, and saving them loses no change of the feed', async () => {
  const { live, cellOf, grid, texts } = await mountLive(numbered(300), 'batch-editing')
  grid.updateRow(1, { name: 'mine' })
  await userEvent.dblClick(cellOf('row 2'))
  await eventually(() => document.activeElement.tagName).toBe('INPUT')
  await keys('{Control>}a{/Control}ty')
  live.apply([add(rowOf(-1)), update(1, { size: 1.5 }), update(2, { size: 1e6 })])
  await eventually(() => texts('name')[0]).toBe('row -1')
  await frames()
  await keys('ped{Enter}')
  expect([texts('name')[2], texts('size')[2]]).toEqual(['mine', '1.5'])

  live.apply([update(1, { kind: 'late' })])
  await grid.commit()
  expect(live.rows.slice(1, 3)).toMatchObject([
    { name: 'mine', size: 1.5, kind: 'late' },
    { name: 'typed', size: 1e6 },
  ])
})

test.each(['', ':save="() => {}"'])(
  'a new row whose key the feed has taken stays pending %s',
  async (save) => {
    const { live, grid } = await mountLive(numbered(3), `batch-editing ${save}`)
    const key = grid.addRow({ name: 'mine' })
    live.apply([add(rowOf(key))])
    await expect(grid.commit()).rejects.toThrow(/key/)
    expect(grid.pendingChanges()).toMatchObject([{ type: 'add', row: { name: 'mine' } }])
  },
)

test.each([
  ['a grid', ''],
  ['a tree', 'foreign-key="parent"', '', 'WnTreeGrid'],
])('in %s a steady stream starves no query, and ends as a fresh one does', async (_, ...how) => {
  const count = 60_000
  const { live, grid, sorting, filter, texts, scroller, sum, host } = await mountLive(numbered(count), ...how)
  const random = seeded(22)
  let added = 0
  const stop = everyFrame(() =>
    live.apply([
      ...numbered(50).map(() => update(random(count), { size: random(count) })),
      ...(added % 3 ? [remove(count + added - 1)] : []),
      add(rowOf(count + added++, random(count))),
    ]),
  )
  sorting.value = [{ field: 'name', direction: 'desc' }]
  filter.value = over(-1)
  await expect
    .poll(() => `${texts('name')[0]} ${scroller.ariaBusy}`, { timeout: 20_000 })
    .toBe('row 9999 false')
  const hadSkeletons = watchSkeletons(host)
  await frames(10)
  expect(hadSkeletons()).toBe(false)
  sorting.value = bySize
  filter.value = over(30_000)
  await frames(10)
  stop()
  live.flush()
  const { rows } = runQuery(live.rows, { filter: filter.value, sorting: bySize }, { columns })
  await expect.poll(sum, { timeout: 20_000 }).toBe(rows.reduce((total, { size }) => total + size, 0))
  await eventually(() => texts('name').slice(0, 8)).toEqual(rows.slice(0, 8).map(({ name }) => name))
  grid.scrollTo(rows.length - 1)
  await eventually(() => texts('name').at(-1)).toBe(rows.at(-1).name)
})

test('a tree follows new values, new parents and new rows', async () => {
  const rows = [rowOf(1), { ...rowOf(2), parent: 1 }, { ...rowOf(3), parent: 1 }, rowOf(4)]
  const { live, grid, host } = await mountLive(rows, 'foreign-key="parent"', '', 'WnTreeGrid')
  const lines = () =>
    [...host.querySelectorAll('[data-section="body"]')].map(
      (row) => `${row.ariaLevel} ${row.querySelector('.wn-grid-text').textContent}`,
    )
  grid.expandAll()
  live.apply([update(2, { name: 'two' })])
  await eventually(lines).toEqual(['1 row 1', '2 two', '2 row 3', '1 row 4'])
  live.apply([update(2, { name: 'deux' })])
  await eventually(lines).toContain('2 deux')
  live.apply([update(2, { size: 9 })])
  await eventually(lines).toEqual(['1 row 1', '2 row 3', '2 deux', '1 row 4'])
  live.apply([update(4, { parent: 1 })])
  await eventually(lines).toEqual(['1 row 1', '2 row 3', '2 row 4', '2 deux'])
  live.apply([remove(3), add({ ...rowOf(0), parent: 1 })])
  await eventually(lines).toEqual(['1 row 1', '2 row 0', '2 row 4', '2 deux'])
})

test('polling shows no placeholders and keeps the place', async () => {
  const data = shallowRef(numbered(60_000))
  const { host, topOf, cellOf, scrollTo, scroller } = await mount(() => ({ data }), ':data')
  await scrollTo(300)
  await userEvent.click(cellOf('row 302'))
  const [top, hadSkeletons] = [topOf('row 300'), watchSkeletons(host)]
  // Every row is a new object, as after `JSON.parse`. Thirty move to the start, and one leaves the view.
  data.value = numbered(60_000).map((row) =>
    row.id >= 59_970 || row.id === 305 ? { ...row, size: -1 } : row,
  )
  await expect.poll(focused, { timeout: 10_000 }).toBe('body 333 name')
  await expect.poll(() => scroller.ariaBusy, { timeout: 10_000 }).toBe('false')
  expect([topOf('row 300'), hadSkeletons()]).toEqual([top, false])
})

/** A table whose answers can be held up on their way back. */
function server(rows) {
  const all = [...columns, { field: 'id', dataType: 'number' }, { field: 'parent', dataType: 'number' }]
  const stored = shallowRef(rows)
  const table = () => arraySource(stored.value, { columns: all, primaryKey: 'id', ...state.options })
  const state = {
    loads: 0,
    delay: undefined,
    options: {},
    source: {
      primaryKey: 'id',
      aggregate: (query) => table().aggregate(query),
      async load(query) {
        state.loads++
        const answer = await table().load(query)
        await state.delay?.()
        return answer
      },
    },
    /** Stores changes, and then tells of them. */
    send(remote, changes) {
      const live = useLiveRows(stored.value, { primaryKey: 'id' })
      live.apply(changes)
      live.flush()
      stored.value = live.rows
      remote.apply(changes)
    },
  }
  return state
}
const mountRemote = ({ source }, attributes = '', ...more) =>
  mount(
    () => ({ remote: useRemoteVirtual(source, { debounce: 0, prefetch: false }) }),
    `:remote ${attributes}`,
    ...more,
  )

test('remote rows take new values with no request, and load again for changes that move them', async () => {
  const table = server(numbered(2000))
  const { remote, texts, topOf, scrollTo, host, sum, scroller, cellOf } = await mountRemote(table)
  const loads = table.loads
  table.send(remote, [update(1, { name: 'one' }), update(1500, { name: 'far' })])
  await eventually(() => texts('name')[1]).toBe('one')
  expect(table.loads).toBe(loads)

  table.send(remote, smallRows(40).map(add))
  await eventually(() => texts('name')[0]).toBe('row -40')
  expect(scroller.scrollTop).toBe(0)
  await scrollTo(1030)
  const [top, hadSkeletons] = [topOf('row 990'), watchSkeletons(host)]
  table.send(remote, [remove(0), remove(1), update(995, { size: 5000 })])
  await eventually(() => cellOf('row 995')).toBeUndefined()
  await eventually(sum).toBe(1999 * 1000 - 820 - 1 + 4005)
  expect([topOf('row 990'), hadSkeletons(), remote.total]).toEqual([top, false, 2038])
  expect(() => remote.apply([{ type: 'update', values: {} }])).toThrow('needs the `key`')
})

test('an answer that left before a change does not undo it, and a stream aborts no slow request', async () => {
  const table = server(numbered(200))
  const { remote, texts, sorting } = await mountRemote(table)
  let release
  table.delay = () => new Promise((resolve) => (release = resolve))
  const refreshed = remote.refresh()
  await eventually(() => release).toBeTruthy()
  table.send(remote, [update(1, { name: 'one' })])
  await eventually(() => texts('name')[1]).toBe('one')
  table.delay = () => frames(12)
  release()
  await refreshed
  await frames()
  expect(texts('name')[1]).toBe('one')

  let tick = 0
  everyFrame(() => table.send(remote, [update(100, { size: 100 + (tick++ % 2) })]))
  sorting.value = [{ field: 'size', direction: 'desc' }]
  await expect.poll(() => texts('name')[0], { timeout: 10_000 }).toBe('row 199')
  table.send(remote, [add(rowOf(500))])
  await expect.poll(() => texts('name')[0], { timeout: 10_000 }).toBe('row 500')
})

test('remote groups and a remote tree take changes too', async () => {
  const table = server(numbered(4))
  const grouping = `<WnGrouping :model-value="[{ field: 'kind' }]" :open-levels="1" />`
  const { remote, host, cellOf } = await mountRemote(table, '', grouping)
  const totals = () => [...host.querySelectorAll('.wn-group-total-value')].map((total) => total.textContent)
  await eventually(totals).toEqual(['2', '4'])
  const loads = table.loads
  table.send(remote, [update(1, { name: 'one' })])
  await eventually(() => cellOf('one')).toBeTruthy()
  expect(table.loads).toBe(loads)
  table.send(remote, [update(1, { kind: 'even' }), add(rowOf(7))])
  await eventually(totals).toEqual(['3', '10'])

  const family = server([rowOf(1), { ...rowOf(2), parent: 1 }, rowOf(3)])
  family.options = { foreignKey: 'parent' }
  const tree = await mountRemote(family, 'foreign-key="parent" :expanded="[1]"', '', 'WnTreeGrid')
  const levelOf = (name) => tree.cellOf(name)?.parentElement.ariaLevel
  await eventually(() => levelOf('row 2')).toBe('2')
  family.send(tree.remote, [update(2, { name: 'two' })])
  await eventually(() => levelOf('two')).toBe('2')
  family.send(tree.remote, [update(3, { parent: 1 })])
  await eventually(() => levelOf('row 3')).toBe('2')
})
