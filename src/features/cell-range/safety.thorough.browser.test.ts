import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { effectScope } from 'vue'
import { useRemoteVirtual } from 'vue-winnow'
import { frames } from '../../../tests/support/browser'
import { eventually, keys, mountGrid, numbered } from '../../grids/grid.fixture'
import { manySales, remoteOf, saleColumns } from '../grouping/grouping.fixture'
import { mountRanges, paste, stock, stockColumns } from './range.fixture'

const control = async (letter) => (await keys(`{Control>}${letter}{/Control}`), frames(3))

/** Gives a function that presses Ctrl+C and returns the text that was copied. */
function useCopy() {
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
  onTestFinished(() => write.mockRestore())
  return async () => {
    write.mockClear()
    await control('c')
    await eventually(() => write.mock.calls).toHaveLength(1)
    return write.mock.lastCall[0]
  }
}

const shares = () => ({
  data: [0.05, 1].map((share, id) => ({ id, share })),
  columns: [{ field: 'share', dataType: 'percent', editable: true }],
})

test('a percentage that is copied with its ticked row pastes as the same percentage', async () => {
  const copy = useCopy()
  const { grid, select, values } = await mountRanges({ ...shares(), rowSelection: 'multiple' })
  await select(0, 'share')
  grid.selectRows([0])
  const text = await copy()
  await select(1, 'share')
  await paste(text)
  expect([text, values('share')]).toEqual(['5%', [0.05, 0.05]])
})

test('a grid without ranges copies a percentage as its number', async () => {
  const copy = useCopy()
  const { cell } = await mountGrid(shares())
  await userEvent.click(cell(0, 'share'))
  expect(await copy()).toBe('0.05')
})

test('a single cell is copied as plain text, unless that would paste as something else', async () => {
  const copy = useCopy()
  const names = ['+44 20', '27" screen', 'a\nb', '"a"', "'=1"]
  const { select } = await mountRanges({ data: names.map((name, id) => ({ id, name })) })
  const texts = []
  for (const index of names.keys()) {
    await select(index, 'name')
    texts.push(await copy())
  }
  expect(texts).toEqual(['+44 20', '27" screen', '"a\nb"', '"""a"""', "''=1"])
})

test('a code keeps its zeros in a column that is only guessed to hold numbers', async () => {
  const copy = useCopy()
  const data = Array.from({ length: 5000 }, (_, id) => ({ id, zip: id === 4998 ? '01067' : '20095' }))
  const { cell, select } = await mountRanges({
    data,
    columns: [{ field: 'zip' }],
    sorting: [{ field: 'zip', direction: 'asc' }],
  })
  await eventually(() => cell(0, 'zip')?.textContent).toBe('01067')
  await select(0, 'zip')
  expect(await copy()).toBe('01067')
})

test('a fill or a paste into another column takes the values, and not what a formatter makes of them', async () => {
  const copy = useCopy()
  const columns = [
    { field: 'cents', dataType: 'number', formatter: (cents) => (cents ? (cents / 100).toFixed(2) : 'none') },
    { field: 'decimal', dataType: 'number' },
    { field: 'note', dataType: 'string' },
  ]
  const data = [1250, null].map((cents, id) => ({ id, cents, decimal: '7.5', note: 'x' }))
  const { select, values } = await mountRanges({ data, columns, columnDefaults: { editable: true } })
  await select(0, 'cents', 1, 'note')
  await control('r')
  expect.soft(values('decimal').map((text) => text && +text)).toEqual([1250, null])
  expect.soft(values('note')).toEqual(['1250', null])
  await select(0, 'cents', 1)
  expect(await copy()).toBe('1250\r\n\r\n')
})

test('numbers that are held as text get what a sheet of another locale means', async () => {
  const { select, values } = await mountRanges({ data: stock().map((row) => ({ ...row, price: '7.5' })) })
  await select(0, 'price')
  await paste('1,5\n2.000')
  expect(values('price').slice(0, 2).map(Number)).toEqual([1.5, 2000])
})

test('a pasted line becomes a row even if a new row starts with just those values', async () => {
  const { select, values } = await mountRanges({ allowAdding: true, newRow: () => ({ count: 1 }) })
  await select(4, 'count')
  await paste('7\n1\n2')
  expect(values('count').slice(4)).toEqual([7, 1, 2])
})

test('nothing is changed or copied in part when the app has not fetched some of the rows', async () => {
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
  onTestFinished(() => write.mockRestore())
  const { select, saves, notice } = await mountRanges({
    data: numbered(50),
    totalItemCount: 100,
    allowAdding: true,
  })
  await select(0, 'name')
  await paste('a\n'.repeat(100))
  expect.soft(saves.length).toBe(0)
  expect.soft(notice()).toMatch(/not loaded/)
  await select(0, 'name')
  await control('a')
  await control('c')
  await keys('{Delete}')
  await frames(3)
  expect([saves.length, write.mock.calls.length]).toEqual([0, 0])
})

test('a remote source with no total is copied to its end, which lies before the last position', async () => {
  const copy = useCopy()
  const rows = numbered(200)
  const load = async ({ skip, take }) => ({ rows: rows.slice(skip, skip + take) })
  const scope = effectScope()
  onTestFinished(() => scope.stop())
  const remote = scope.run(() => useRemoteVirtual({ load }, { debounce: 0, chunkSize: 200 }))
  const { cell, select } = await mountRanges({ data: undefined, remote, columns: [{ field: 'name' }] })
  await eventually(() => cell(0, 'name')?.textContent).toBe('row 0')
  await select(0, 'name')
  await control('a')
  expect((await copy()).split('\r\n')).toEqual(rows.map(({ name }) => name))
})

test('undo deletes no row that only has the key of one that was added', async () => {
  const { select, set, values } = await mountRanges({ allowAdding: true })
  await select(4, 'name')
  await paste('a\nb')
  set({ data: numbered(8) })
  await frames(3)
  await select(0, 'name')
  await control('z')
  expect(values('id')).toEqual([0, 1, 2, 3, 4, 5, 6, 7])
})

test('undo writes nothing to another remote source', async () => {
  const { cell, select, set, saves } = await mountRanges({
    data: undefined,
    remote: remoteOf(manySales(1, 3)),
    columns: saleColumns({ price: { editable: true } }),
  })
  await eventually(() => cell(0, 'name')?.textContent).toBe('row 0')
  await select(0, 'price')
  await paste('7')
  await eventually(() => saves).toHaveLength(1)
  set({ remote: remoteOf(manySales(1, 3).map((row) => ({ ...row, name: 'other', price: 9 }))) })
  await eventually(() => cell(0, 'name')?.textContent).toBe('other')
  await select(1, 'price')
  await control('z')
  expect(saves).toHaveLength(1)
})

test('a series takes its step from two rows that the row of a group stands between', async () => {
  const data = stock().map((row) => ({ ...row, side: row.id > 1 ? 'b' : 'a' }))
  const { cell, select, values } = await mountRanges(
    { data, columns: [...stockColumns(), { field: 'side' }], height: 600 },
    { children: `<WnGrouping :model-value="[{ field: 'side' }]" :open-levels="1" /><WnContextMenu />` },
  )
  await eventually(() => cell(1, 'name')?.textContent).toBe('rope')
  await select(1, 'price', 5)
  await userEvent.click(cell(3, 'price'), { button: 'right' })
  await page.getByRole('menuitem', { name: 'Continue series down' }).click()
  await eventually(() => values('price')).toEqual([0.1, 0.2, 0.3, 0.4, 7])
})
