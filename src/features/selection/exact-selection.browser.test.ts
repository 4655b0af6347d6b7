import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { useRemoteVirtual, useSelectionStore } from 'vue-winnow'
import { frames } from '../../../tests/support/browser'
import { renderRemote } from '../../composables/remote/remote-grid.fixture'
import { tableOf } from '../../composables/remote/remote.fixture'
import { animals, button, eventually, gridIn, keys, mountGrid, numbered } from '../../grids/grid.fixture'
import { flatRows, renderTree } from '../tree/tree.fixture'

function withSelection(mounted) {
  const { host, grid } = mounted
  return {
    ...mounted,
    counted: () => Number(host.querySelector('.wn-grid-selected-count')?.textContent.replace(/\D/g, '') ?? 0),
    headerBox: () => host.querySelector('[role="columnheader"] [role="checkbox"]').ariaChecked,
    model: () => grid.getState().selection,
  }
}
const mountLocal = async (props) => withSelection(await mountGrid({ rowSelection: 'multiple', ...props }))
async function mountRemote(source, props = {}, options = {}) {
  const bind = { given: { rowSelection: 'multiple', ...props } }
  const mounted = renderRemote(useRemoteVirtual, source, { attrs: 'v-bind="given"', bind, options })
  await mounted.idle()
  return withSelection({ ...mounted, ...gridIn(mounted.host) })
}
const withShift = (key) => keys(`{Shift>}${key}{/Shift}`)

describe('the footer counts what is ticked', () => {
  test.each([
    [['2'], [], 'false'],
    [[2, 99, '1'], ['bee'], 'mixed'],
    [[1, 2, 3, 4, 5], ['ant', 'bee', 'ape', 'cat'], 'true'],
  ])('with the keys %j', async (selection, names, box) => {
    const { selected, counted, headerBox, model } = await mountLocal({ selection })
    expect([selected(), counted(), headerBox(), model()]).toEqual([names, names.length, box, selection])
  })

  test('as rows arrive, are filtered out and go, while the model keeps its keys', async () => {
    const onUpdate = vi.fn()
    const { set, grid, counted } = await mountLocal({
      data: [],
      selection: [1, 2],
      'onUpdate:selection': onUpdate,
    })
    expect(counted()).toBe(0)
    set({ data: animals() })
    await eventually(counted).toBe(2)
    grid.filter('name', 'cat')
    await frames()
    expect(counted()).toBe(2)
    set({ data: animals().slice(1) })
    await eventually(counted).toBe(1)
    expect(onUpdate).not.toHaveBeenCalled()
  })

  test('in a large array', async () => {
    const { counted } = await mountLocal({ data: numbered(300_000), selection: [0, '1', 299_999, 300_000] })
    await eventually(counted).toBe(2)
  })

  test('in closed branches of a tree', async () => {
    const { counted } = withSelection(
      renderTree(`:data foreign-key="parent" row-selection="multiple" :selection="[4, '5', 99]"`, {
        data: flatRows(),
      }),
    )
    await eventually(counted).toBe(1)
  })

  test('among remote rows, by the type of key or, when all are loaded, by the key', async () => {
    expect((await mountRemote(tableOf(numbered(1000)), { selection: ['2', 3, 900] })).counted()).toBe(2)
    expect((await mountRemote(tableOf(numbered(5)), { selection: ['2', 3, 900] })).counted()).toBe(1)
  })

  test('with exceptions that name no row', async () => {
    const selectedMatching = { except: ['2', 3] }
    const { counted } = await mountRemote(tableOf(numbered(1000)), { selectedMatching })
    expect(counted()).toBe(999)
  })

  test('after an excepted row is deleted', async () => {
    const { grid, counted, texts } = await mountRemote(tableOf(numbered(1000)), {
      selectedMatching: { except: [1] },
    })
    grid.deleteRows([1])
    await eventually(() => texts('id')[1]).toBe('2')
    await eventually(counted).toBe(999)
  })

  test('and Delete takes no other row', async () => {
    const source = tableOf(numbered(1000))
    const save = vi.spyOn(source, 'save')
    await mountRemote(source, { selection: ['2', 3], allowDeleting: true })
    await button('Delete').click()
    await eventually(() => save.mock.lastCall?.[0]).toEqual([{ type: 'delete', key: 3 }])
  })
})

describe.each([
  ['bigint', (id) => 1254071346418286650n + BigInt(id)],
  ['small bigint', BigInt],
  ['Date', (id) => new Date(id * 1000)],
])('%s keys', (_, keyOf) => {
  const data = () => animals().map((row) => ({ ...row, id: keyOf(row.id) }))

  test('work in props, methods and stores', async () => {
    const given = { data: data(), storeId: 'keys', selection: [keyOf(2)], pinnedRows: { bottom: [keyOf(4)] } }
    const { grid, pinia, selected, counted, texts } = await mountLocal(given)
    expect([selected(), counted(), texts('name', 'bottom')]).toEqual([['bee'], 1, ['cat']])
    grid.selectRows([keyOf(1)])
    grid.deselectRows([keyOf(2)])
    useSelectionStore('keys', pinia).select([keyOf(3)])
    grid.pinRow(keyOf(4), false)
    await eventually(selected).toEqual(['ant', 'ape'])
    expect([counted(), texts('name', 'bottom')]).toEqual([2, []])
  })

  test('work in saved state', async () => {
    const { grid, selected, texts } = await mountLocal({ data: data() })
    grid.setState({ selection: [keyOf(2)], pinnedRows: { top: [keyOf(1)], bottom: [] } })
    await eventually(selected).toEqual(['bee'])
    expect(texts('name', 'top')).toEqual(['ant'])
  })

  test('open the rows of a tree', async () => {
    const rows = flatRows().map((row) => ({
      ...row,
      id: keyOf(row.id),
      parent: row.parent && keyOf(row.parent),
    }))
    const { grid, shows } = renderTree(':data="rows" foreign-key="parent" :expanded', {
      rows,
      expanded: [keyOf(6)],
    })
    await shows('animals plants -oak')
    grid.toggleRow(keyOf(1))
    await shows('animals -mammals -birds plants -oak')
    expect(grid.isExpanded(keyOf(1))).toBe(true)
  })
})

test('a pinned remote row is fetched by every digit of its key', async () => {
  const first = 1254071346418286000n
  const rows = numbered(1000).map((row) => ({ ...row, id: first + BigInt(row.id) }))
  const { texts } = await mountRemote(tableOf(rows), { pinnedRows: { top: [first + 901n, first + 900n] } })
  await eventually(() => texts('name', 'top')).toEqual(['row 901', 'row 900'])
})

describe('a gesture selects only what it covers', () => {
  test('from the last row into those pinned at the bottom', async () => {
    const { cell, model } = await mountLocal({ data: numbered(6), pinnedRows: { bottom: [0] } })
    await userEvent.click(cell(5, 'name'))
    await withShift('{ArrowDown}')
    await eventually(model).toEqual([5, 0])
  })

  test('from the first row into those pinned at the top, and not with a jump from them', async () => {
    const { cell, model } = await mountLocal({ data: numbered(6), pinnedRows: { top: [2, 3, 4] } })
    await userEvent.click(cell(0, 'name'))
    await withShift('{ArrowUp}')
    await withShift('{PageDown}')
    await frames()
    expect(model()).toEqual([0, 4])
  })

  test('with Shift and Ctrl+End', async () => {
    const { cell, model } = await mountLocal({ data: numbered(6), pinnedRows: { bottom: [0] } })
    await userEvent.click(cell(3, 'name'))
    await withShift('{Control>}{End}{/Control}')
    await eventually(model).toEqual([3, 4, 5])
  })

  test('with a Shift+click after a pinned row was ticked', async () => {
    const { cell, model } = await mountLocal({ data: numbered(6), pinnedRows: { top: [5] } })
    await userEvent.click(cell(0))
    await userEvent.click(cell(0, undefined, 'top'))
    await userEvent.click(cell(3), { modifiers: ['Shift'] })
    await eventually(model).toEqual([0, 5, 3])
  })

  test('with a Shift+click after the first row of the range has gone', async () => {
    const { cell, model, set } = await mountLocal({ data: numbered(6) })
    await userEvent.click(cell(0))
    set({ data: numbered(6).slice(1) })
    await frames()
    await userEvent.click(cell(3), { modifiers: ['Shift'] })
    await eventually(model).toEqual([0, 4])
  })

  test('when the server has moved the rows of a range that were not held', async () => {
    const source = tableOf(numbered(1000))
    const { grid, cell, model } = await mountRemote(source, {}, { cacheSize: 0 })
    await userEvent.click(cell(2))
    grid.scrollTo(600)
    await eventually(() => cell(602, 'name')?.textContent).toBe('row 602')
    await source.save([{ type: 'delete', key: 0 }])
    await userEvent.click(cell(602), { modifiers: ['Shift'] })
    await eventually(model).toEqual([2, 602])
  })

  test('through rows that wait to be added in a tree', async () => {
    const tree = renderTree(':data foreign-key="parent" row-selection="multiple" batch-editing', {
      data: flatRows(),
    })
    await tree.shows('animals plants')
    tree.grid.addRow({ id: 8, name: 'fern' }, 6)
    await tree.shows('animals plants -fern -oak')
    const { cell } = gridIn(tree.host)
    await userEvent.click(cell(1))
    await userEvent.click(cell(2), { modifiers: ['Shift'] })
    await eventually(() => tree.grid.getState().selection).toEqual([6, 8])
  })

  test('when all that match are selected, and a pinned row does not match', async () => {
    const given = { selectAllMatching: true, pinnedRows: { top: [5] } }
    const { grid, header, selected, counted, texts } = await mountRemote(tableOf(numbered(1000)), given)
    grid.filter('name', 'row 99', 'equals')
    await eventually(() => texts('name')).toEqual(['row 99'])
    await userEvent.click(header())
    await eventually(counted).toBe(1)
    expect(selected()).toEqual(['row 99'])
  })
})

test('Select all takes 200,000 rows that the app has fetched', async () => {
  const { header, counted, model, notice } = await mountLocal({
    data: numbered(200_000),
    totalItemCount: 200_000,
  })
  await userEvent.click(header())
  await eventually(counted).toBe(200_000)
  expect([model().length, notice()]).toEqual([200_000, ''])
})

test('an export and Select all need no timer, which a hidden tab would hold back', async () => {
  const { grid, model } = await mountLocal({ data: numbered(200_000) })
  vi.useFakeTimers({ toFake: ['setTimeout', 'setInterval', 'requestAnimationFrame'] })
  onTestFinished(() => void vi.useRealTimers())
  const text = await (await grid.exportCsv()).text()
  await grid.selectAll()
  expect([text.split('\r\n').length, model().length]).toEqual([200_002, 200_000])
})
