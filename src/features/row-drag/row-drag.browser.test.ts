import { expect, test, vi } from 'vitest'
import { ref, shallowRef } from 'vue'
import { moveRows, useRemotePaging, useRemoteVirtual } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { expectAccessible, frames, render } from '../../../tests/support/browser'
import { pointIn, usePointer } from '../../../tests/support/browser-pointer'
import { button, eventually, gridIn, keys, mountGrid, numbered } from '../../grids/grid.fixture'
import { flatRows, renderTree } from '../tree/tree.fixture'

const row = (index) => document.querySelector(`[data-section="body"][data-index="${index}"]`)
const handle = (index) => row(index)?.querySelector('[data-type="drag"]')
const line = () => document.querySelector('.wn-drop-line')
const box = (element) => element.getBoundingClientRect()
const handleOf = async (index) => (
  await eventually(() => handle(index)?.firstElementChild).toBeTruthy(),
  handle(index)
)

async function mountDrag(props = {}, { children = '', ...options } = {}) {
  const moves = []
  function onMove(move) {
    moves.push(move)
    const { data, primaryKey } = mounted.given.value
    mounted.set({ data: moveRows(data, move, primaryKey) })
  }
  const mounted = await mountGrid(props, {
    children: `<WnRowDrag @move="onMove" />${children}`,
    bindings: { onMove },
    ...options,
  })
  await vi.dynamicImportSettled()
  return { ...mounted, moves, names: () => mounted.texts('name').join(' ') }
}

async function carry(pointer, from, to) {
  await pointer.down(pointIn(handle(from)))
  await pointer.moveTo(to, 3)
  await frames()
}

async function byKeys(index, typed) {
  ;(await handleOf(index)).focus()
  await keys(' ')
  await frames()
  await keys(`${typed}{Enter}`)
  await frames()
}

test.each([
  ['mouse', 'ltr'],
  ['touch', 'rtl'],
])('a row is dragged by %s in %s, and the focus follows it', async (device, dir) => {
  const { moves, names } = await mountDrag(
    { primaryKey: ['id', 'legs'] },
    { dir, children: '<WnContextMenu />' },
  )
  const pointer = await usePointer(device)
  await carry(pointer, 0, pointIn(row(2), 0.5, 0.8))
  expect(pointIn(line()).y).toBeCloseTo(box(row(3)).top, 0)
  expect(document.querySelector('.wn-drag-preview').textContent).toBe('ant')
  await pointer.up()
  await eventually(names).toBe('bee ape ant cat')
  expect([document.activeElement, line()]).toEqual([handle(2), null])

  await carry(pointer, 2, pointIn(row(3), 0.5, 0.2))
  await pointer.up()
  await carry(pointer, 2, pointIn(row(0), 0.5, 0.2))
  await keys('{Escape}')
  await pointer.up()
  await carry(pointer, 0, pointIn(row(3), 0.5, 3))
  await pointer.up()
  await eventually(() => moves).toEqual([
    { keys: ['[1,6]'], before: '[4,4]' },
    { keys: ['[2,6]'], before: null },
  ])
})

test('keys move a row, with announcements, and the selected rows together', async () => {
  const { moves, names, announced, set } = await mountDrag({ rowSelection: 'multiple' })
  handle(0).focus()
  await keys('{Enter}')
  await eventually(announced).toMatch(/^Moving ant\./)
  await keys('{ArrowDown}')
  expect(announced()).toBe('After bee')
  await expectAccessible()
  await keys('{Escape}')
  expect([announced(), line()]).toEqual(['Nothing was moved', null])
  await byKeys(0, '{ArrowDown}{ArrowUp}')
  await byKeys(3, '{PageDown}')
  expect(moves).toEqual([])
  await byKeys(3, '{Home}')
  expect([names(), announced(), document.activeElement]).toEqual([
    'cat ant bee ape',
    'Dropped cat',
    handle(0),
  ])

  set({ selection: [2, 4] })
  await byKeys(2, '{End}')
  await eventually(names).toBe('ant ape cat bee')
  expect([moves[1], announced(), document.activeElement]).toEqual([
    { keys: [4, 2], before: null },
    'Dropped 2 rows',
    handle(3),
  ])
  await byKeys(2, '{End}')
  expect(moves.length).toBe(2)
})

test('sorting disables the handles, and ends a move', async () => {
  const { moves, grid, announced } = await mountDrag()
  handle(0).focus()
  await keys(' {ArrowDown}')
  grid.sort('name')
  await eventually(announced).toBe('Sorted by name, ascending')
  const why = 'Rows cannot be moved while the grid is sorted.'
  expect([line(), handle(0).firstChild.ariaDisabled, handle(0).firstChild.title]).toEqual([null, 'true', why])
  const mouse = await usePointer('mouse')
  await carry(mouse, 0, pointIn(row(3)))
  await mouse.up()
  expect([announced(), moves]).toEqual([why, []])
})

test('the line passes under an open detail', async () => {
  const { names } = await mountDrag({}, { children: '<WnRowDetail :open="[2]"><p>more</p></WnRowDetail>' })
  await frames()
  const mouse = await usePointer('mouse')
  await carry(mouse, 0, pointIn(document.querySelector('.wn-detail'), 0.5, 0.1))
  expect(pointIn(line()).y).toBeCloseTo(box(row(2)).top, 0)
  await mouse.up()
  await eventually(names).toBe('bee ant ape cat')
})

test('the line follows the pointer in a scaled grid with rows of their own heights', async () => {
  const data = numbered(20).map(({ id, name }) => ({ id, name: `${name} `.repeat(1 + (id % 2) * 12) }))
  const { host, moves } = await mountDrag({
    data,
    rowHeight: 'auto',
    columns: [{ field: 'name', width: 200, wrap: true }],
  })
  host.style.scale = '0.5'
  await frames(4)
  const mouse = await usePointer('mouse')
  await carry(mouse, 0, pointIn(row(3), 0.2, 0.7))
  expect(pointIn(line()).y).toBeCloseTo(box(row(4)).top, 0)
  await mouse.up()
  await eventually(() => moves).toEqual([{ keys: [0], before: 4 }])
})

test('a drag scrolls at the edge, and keys cross a million rows', { timeout: 30_000 }, async () => {
  const { moves, scroller, grid, cell } = await mountDrag({ data: numbered(1e6) })
  grid.scrollTo(600_000)
  await frames(3)
  const finger = await usePointer('touch')
  await carry(finger, 600_002, pointIn(scroller, 0.5, 1.05))
  await expect.poll(() => grid.virtualizationState.startIndex, { timeout: 5000 }).toBeGreaterThan(600_015)
  await finger.moveTo(pointIn(scroller))
  await frames(3)
  const before = grid.virtualizationState.startIndex + 6
  await finger.moveTo(pointIn(row(before), 0.5, 0.2))
  await frames()
  expect(pointIn(line()).y).toBeCloseTo(box(row(before)).top, -0.5)
  await finger.up()
  await eventually(() => moves).toEqual([{ keys: [600_002], before }])

  await byKeys(before - 1, '{End}')
  await eventually(() => document.activeElement === handle(999_999)).toBe(true)
  expect(cell(999_999, 'name').textContent).toBe('row 600002')
})

test('the end of a page is before the next page’s first row that stays', async () => {
  const { moves, set } = await mountDrag(
    { data: numbered(7), rowSelection: 'multiple' },
    { children: '<WnPaginator :per-page="3" />' },
  )
  await byKeys(0, '{End}')
  set({ selection: [1, 3] })
  await byKeys(0, '{End}')
  await eventually(() => moves.length).toBe(2)
  await button('Last page').click()
  await byKeys(0, '{End}')
  expect(moves).toEqual([
    { keys: [0], before: 3 },
    { keys: [1, 3], before: 4 },
  ])
})

test('rows are dropped among remote rows that are not loaded yet, and at the end of a remote page', async () => {
  const source = arraySource(numbered(10_000), { primaryKey: 'id' })
  const gate = Promise.withResolvers()
  const slow = { ...source, load: async (query) => (query.skip && (await gate.promise), source.load(query)) }
  const moves = []
  const isPaged = ref(false)
  const { host } = render(
    `<WnGrid :key="+isPaged" :remote="isPaged ? paged : virtual" primary-key="id" :height="400">
      <WnRowDrag @move="moves.push($event)" /><WnPaginator v-if="isPaged" :per-page="5" />
    </WnGrid>`,
    () => ({
      moves,
      isPaged,
      virtual: useRemoteVirtual(slow, { debounce: 0 }),
      paged: useRemotePaging(source),
    }),
  )
  await byKeys(1, '{End}{ArrowUp}{ArrowUp}')
  expect(moves).toEqual([])
  gate.resolve()
  await eventually(() => moves).toEqual([{ keys: [1], before: 9998 }])
  isPaged.value = true
  await eventually(() => gridIn(host).texts('id')).toEqual(['0', '1', '2', '3', '4'])
  await byKeys(1, '{End}')
  await eventually(() => moves[1]).toEqual({ keys: [1], before: 5 })
})

test('a page that is fetched by hand cannot name the row after it, and says so', async () => {
  const { moves, notice } = await mountDrag(
    { totalItemCount: 20 },
    { children: '<WnPaginator :per-page="4" />' },
  )
  await byKeys(0, '{End}')
  await eventually(notice).toMatch(/not loaded/)
  expect(moves).toEqual([])
})

function mountTree(attributes = '') {
  const data = shallowRef(flatRows())
  const moves = []
  const onMove = (move) => (moves.push(move), (data.value = moveRows(data.value, move, 'id', 'parent')))
  const tree = renderTree(
    `:data foreign-key="parent" :expansion-depth="5" ${attributes}`,
    { data, onMove },
    '<WnRowDrag @move="onMove" />',
  )
  return { ...tree, moves }
}

test('in a tree a row is dropped into another, and never into its own descendants', async () => {
  const { shows, moves } = mountTree()
  await shows('animals -mammals --cat --bat -birds plants -oak')
  const mouse = await usePointer('mouse')
  for (const target of [1, 2, 0]) {
    await carry(mouse, target ? 1 : 4, pointIn(row(target), 0.5, 0.5))
    expect(!!document.querySelector('[data-refused]')).toBe(target > 0)
    await mouse.up()
  }
  await carry(mouse, 1, pointIn(row(6)))
  expect(row(6).dataset.drop).toBe('inside')
  await mouse.up()
  await shows('animals -birds plants -oak --mammals ---cat ---bat')
  await eventually(() => document.activeElement).toBe(handle(4))
  await carry(mouse, 6, pointIn(row(0), 0.5, 0.9))
  await mouse.up()
  await eventually(() => moves).toEqual([
    { keys: [2], before: null, parent: 7 },
    { keys: [5], before: 3, parent: 1 },
  ])
})

test('in a tree keys change the level, and selected descendants go along unlisted', async () => {
  const { shows, moves } = mountTree('row-selection="multiple" :selection="[2, 4]"')
  await shows('animals -mammals --cat --bat -birds plants -oak')
  await byKeys(2, '{ArrowDown}{ArrowLeft}')
  await shows('animals -birds mammals -cat -bat plants -oak')
  await byKeys(4, '{ArrowRight}')
  await shows('animals -birds mammals -cat --bat plants -oak')
  expect(moves).toEqual([
    { keys: [2], before: 6, parent: null },
    { keys: [5], before: null, parent: 4 },
  ])
})

test.each([':data', ':remote'])('the end of a tree’s page is before the next root, with %s', async (rows) => {
  const data = [...flatRows(), { id: 8, parent: null, name: 'fungi' }]
  const source = arraySource(data, { primaryKey: 'id', foreignKey: 'parent' })
  const moves = []
  const { shows } = renderTree(
    `${rows} foreign-key="parent"`,
    () => ({ data, moves, remote: useRemotePaging(source) }),
    '<WnRowDrag @move="moves.push($event)" /><WnPaginator :per-page="2" />',
  )
  await shows('animals plants')
  await byKeys(0, '{End}')
  await eventually(() => moves).toEqual([{ keys: [1], before: 8, parent: null }])
})
