import { expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { expectAccessible, frames } from '../../../tests/support/browser'
import { pointIn, usePointer } from '../../../tests/support/browser-pointer'
import { menuKey } from '../../../tests/support/browser-differences'
import { useChildFeature } from '../../grid-core/child-feature'
import {
  animalColumns,
  animals,
  eventually,
  focused,
  gridIn,
  keys,
  mountGrid,
  numbered,
} from '../../grids/grid.fixture'
import { loadModule } from '../../query/load-module'
import { flatRows, renderTree } from '../tree/tree.fixture'
import './ContextMenu.vue'

const menu = () => document.querySelector('[role="menu"]')
const item = (id) => menu().querySelector(`[data-id="${id}"]`)
const lines = () => [...(menu()?.children ?? [])].map((child) => child.dataset.id ?? '-')
const focusedItem = () => document.activeElement.dataset.id
const opened = () => eventually(() => menu()?.style.opacity).toBe('1')
const rightClick = (element) => userEvent.click(element, { button: 'right' })
const sorts = (defaults) => defaults.filter(({ id }) => /^(sort|clearSort)/.test(id))

const mountMenu = (items, props = {}, { children = '', ...options } = {}) =>
  mountGrid(
    { columns: animalColumns({ sortable: true }), ...props },
    { children: `<WnContextMenu :items />${children}`, bindings: { items }, ...options },
  )

/** For each `contextmenu` event, whether the browser was left to show its own menu. */
function watchNativeMenu() {
  const shown = []
  const note = (event) => shown.push(!event.defaultPrevented)
  addEventListener('contextmenu', note)
  onTestFinished(() => removeEventListener('contextmenu', note))
  return shown
}

test('a right click opens it at the pointer, with the features’ items and the core’s', async () => {
  const { cell, header, texts } = await mountMenu(undefined, { allowExport: true })
  await rightClick(cell(1, 'name'))
  await opened()
  expect(cell(1, 'name').tabIndex).toBe(0)
  expect(menu().getBoundingClientRect().left).toBeCloseTo(pointIn(cell(1, 'name')).x, -1)
  expect(lines().slice(-3)).toEqual(['-', 'sortAscending', 'sortDescending'])
  await expectAccessible()
  await userEvent.click(item('sortDescending'))
  await eventually(() => texts('name')).toEqual(['cat', 'bee', 'ape', 'ant'])

  await rightClick(header('name'))
  await opened()
  expect([menu().ariaLabel, item('sortDescending').ariaDisabled]).toEqual(['Column actions', 'true'])
  await userEvent.click(item('clearSort'))
  await eventually(() => texts('name')[0]).toBe('ant')
  expect([menu(), focused()]).toEqual([null, 'header 0 name'])
})

test('keys open it, move in it by arrows and by typing, and close only it', async () => {
  const run = vi.fn()
  const { cell, host } = await mountMenu((_, defaults) => [
    { id: 'off', label: 'Archive', disabled: true, run },
    false,
    { id: 'send', label: 'Send', shortcut: 'Control+S', run },
    ...sorts(defaults),
    { id: 'drop', label: 'Drop', danger: true, run },
  ])
  const heard = vi.fn()
  host.addEventListener('keydown', ({ key }) => key === 'Shift' || heard(key))
  cell(2, 'legs').focus()
  await keys('{Shift>}{F10}{/Shift}')
  await opened()
  expect(lines()).toEqual(['off', 'send', '-', 'sortAscending', 'sortDescending', '-', 'drop'])
  expect([focusedItem(), item('send').lastElementChild.textContent.trim()]).toEqual(['send', 'Ctrl+S'])
  await expectAccessible()
  for (const [typed, id] of [
    ['{ArrowDown}', 'sortAscending'],
    ['{End}{ArrowDown}{Enter}', 'off'],
    ['sort d', 'sortDescending'],
    ['{Home}ss', 'sortAscending'],
  ]) {
    await keys(typed)
    expect(focusedItem()).toBe(id)
  }
  for (const closing of ['{Escape}', '{Tab}', '{End} ']) {
    await keys(closing)
    await eventually(focused).toBe('body 2 legs')
    expect(menu()).toBeNull()
    await keys(menuKey)
    await opened()
  }
  expect([run.mock.calls.length, heard.mock.calls]).toEqual([1, []])
})

test('it applies to the selected rows if the row is one, and to its own row after rows have moved', async () => {
  const seen = []
  const items = ({ key, column, isSelected, rows }) => [
    {
      id: 'see',
      label: 'See',
      run: async () => seen.push([key, column?.field, isSelected, (await rows()).map(({ name }) => name)]),
    },
  ]
  const { cell, set } = await mountMenu(items, {
    primaryKey: ['id', 'legs'],
    rowSelection: 'multiple',
    selection: ['[4,4]', '[1,6]'],
  })
  await rightClick(cell(3))
  await opened()
  await keys('{Enter}')
  await rightClick(cell(1, 'name'))
  await opened()
  set({ data: animals().reverse() })
  await frames()
  await keys('{Enter}')
  await eventually(() => seen).toEqual([
    ['[4,4]', undefined, true, ['ant', 'cat']],
    ['[2,6]', 'name', false, ['bee']],
  ])
  expect(focused()).toBe('body 2 name')
})

test('links, inputs, selected text, cells with no items and a nested grid keep the browser’s menu', async () => {
  const { cell, host } = await mountMenu(
    ({ column }, defaults) => (column.field === 'legs' ? [] : defaults),
    { height: 600 },
    {
      children: `<WnColumn field="id"><template #cell><a href="#a">link</a><input aria-label="Note" size="2" /></template></WnColumn>
        <WnRowDetail :open="[4]"><WnGrid :data="[{ part: 'paw' }]" :height="100" /></WnRowDetail>`,
    },
  )
  const native = watchNativeMenu()
  await rightClick(cell(0, 'name'))
  await opened()
  await rightClick(host.querySelector('a'))
  await rightClick(host.querySelector('input'))
  await userEvent.hover(cell(0, 'legs'))
  await frames(4)
  await rightClick(cell(0, 'legs'))
  await rightClick(gridIn(host.querySelector('.wn-detail')).cell(0, 'part'))
  getSelection().selectAllChildren(cell(2, 'name'))
  await userEvent.click(cell(2, 'name'), { button: 'right', position: { x: 20, y: 18 } })
  await frames()
  expect([native, menu()]).toEqual([[false, true, true, true, true, true], null])
  getSelection().removeAllRanges()
})

test.each(['ltr', 'rtl'])('it stays in the window, and closes when the grid scrolls, in %s', async (dir) => {
  const items = () => numbered(12).map(({ name }) => ({ id: name, label: name, run() {} }))
  const props = { data: numbered(1000), columns: [{ field: 'name' }], height: 740 }
  const { cell, scroller, set } = await mountMenu(items, props, { dir, width: 1180 })
  await userEvent.click(cell(16, 'name'), {
    button: 'right',
    position: { x: dir === 'ltr' ? 1140 : 20, y: 10 },
  })
  await opened()
  const { left, right, top, bottom } = menu().getBoundingClientRect()
  expect(Math.min(left, top, innerWidth - right, innerHeight - bottom)).toBeGreaterThanOrEqual(0)
  scroller.scrollTop = 100
  await eventually(menu).toBeNull()
  expect(focused()).toBe('body 16 name')

  await rightClick(cell(10, 'name'))
  await opened()
  set({ data: [{ id: -1, name: 'new' }, ...props.data] })
  await frames(4)
  expect(menu()).not.toBeNull()
})

test.each([true, false])(
  'a long press opens it once, and a swipe does not (contextmenu event: %s)',
  async (isFired) => {
    const { cell, header, host, grid } = await mountMenu(undefined, {
      data: numbered(100),
      columns: [{ field: 'name', sortable: true }],
    })
    if (!isFired)
      host.addEventListener('contextmenu', (event) => (event.stopPropagation(), event.preventDefault()), true)
    const finger = await usePointer('touch')
    await finger.down(pointIn(header('name')))
    await expect.poll(menu, { timeout: 3000 }).not.toBeNull()
    await finger.up()
    await frames(4)
    expect([focusedItem(), grid.getState().sorting]).toEqual(['sortAscending', []])
    await finger.tap(item('sortDescending'))
    await eventually(() => grid.getState().sorting.length).toBe(1)

    await frames()
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => vi.useRealTimers())
    const start = pointIn(cell(5, 'name'))
    await finger.down(start)
    await finger.moveTo({ x: start.x, y: start.y - 60 }, 3)
    await frames()
    vi.advanceTimersByTime(1000)
    await frames(4)
    expect(menu()).toBeNull()
  },
)

test.each([
  [() => [{ id: 'a', label: 'Fail', run: () => Promise.reject(new Error('No luck.')) }], 'No luck.'],
  [() => Promise.reject(new Error('No items.')), 'No items.'],
  [() => [{ id: 'a', label: 'Idle' }], 'The menu item "a" needs a `label` and a `run` function.'],
  [() => {}, 'The `items` of a WnContextMenu must return an array.'],
])('a failure is shown in the grid (%#)', async (items, message) => {
  const { cell, notice } = await mountMenu(items)
  await rightClick(cell(0, 'name'))
  await eventually(() => menu() || notice()).toBeTruthy()
  if (menu()) await keys('{Enter}')
  await eventually(notice).toBe(message)
  expect(focused()).toBe('body 0 name')
})

test('a tree grid has it too', async () => {
  const items = ({ row }) => [{ id: row.name, label: 'Open', run() {} }]
  const { cell, shows } = renderTree(
    ':data foreign-key="parent"',
    { data: flatRows(), items },
    '<WnContextMenu :items />',
  )
  await shows('animals plants')
  await rightClick(cell('plants'))
  await eventually(lines).toEqual(['plants'])
})

test('a feature whose code does not load is reported, and the other items still show', async () => {
  const menuItems = () => loadModule(() => Promise.reject(new TypeError('Failed to fetch')))
  const Broken = { setup: () => (useChildFeature('Broken', { setup: () => ({ menuItems }) }), () => null) }
  const { cell, notice } = await mountGrid(
    { columns: animalColumns({ sortable: true }) },
    { children: '<WnContextMenu /><component :is="Broken" />', bindings: { Broken } },
  )
  await rightClick(cell(0, 'name'))
  await opened()
  await eventually(notice).toMatch(/could not be loaded/)
  expect(lines()).toContain('sortAscending')
})

test('in a shadow root it opens, and Escape gives the focus back', async () => {
  const { cell, host } = await mountMenu()
  const target = cell(1, 'name')
  const root = host.attachShadow({ mode: 'open' })
  root.append(
    ...[...document.querySelectorAll('style')].map((style) => style.cloneNode(true)),
    ...host.children,
  )
  target.focus()
  await keys(menuKey)
  await eventually(() => root.activeElement?.role).toBe('menuitem')
  await keys('{Escape}')
  await eventually(() => root.activeElement).toBe(target)
})
