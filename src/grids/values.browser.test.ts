import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { frames, render } from '../../tests/support/browser'
import { lines, open, renderGrid, tick } from '../features/excel-filter/menu.fixture'
import { renderTree } from '../features/tree/tree.fixture'
import { arraySource } from '../sources'
import { useRemotePaging } from '..'
import { button, eventually, gridIn, keys, mountGrid } from './grid.fixture'

const timeZone = 'America/New_York'
const rowsOf = (...cells) => cells.map((x, id) => ({ id, x }))
const mount = (dataType, data, more?, column?) =>
  mountGrid({ columns: [{ field: 'x', header: 'Amount', dataType, ...column }], data, timeZone, ...more })
const summariesOf = (host) => [...host.querySelectorAll('.wn-grid-summary')].map((line) => line.textContent)

beforeEach(() => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  return () => warn.mockRestore()
})

test('declared columns read their own spelling in cells, filters, sorts, summaries, files and copies', async () => {
  const { grid, texts, notice, host, cell } = await mountGrid({
    rowSelection: 'multiple',
    columns: [
      { field: 'us', dataType: 'number' },
      { field: 'de', dataType: 'number', summaries: ['sum'] },
      { field: 'day', dataType: 'date' },
      { field: 'paid', dataType: 'boolean' },
    ],
    data: [
      { id: 1, us: '1,234.50', de: '1.234,5', day: '15/04/2024', paid: 'yes' },
      { id: 2, us: '$1,200.00', de: '2,5', day: '03/04/2024', paid: 'N' },
      { id: 3, us: '(45.00)', de: '1.000', day: null, paid: null },
    ],
  })
  expect(['us', 'de', 'day', 'paid'].map((field) => texts(field))).toEqual([
    ['1,234.5', '1,200', '-45'],
    ['1,234.5', '2.5', '1,000'],
    ['Apr 15, 2024', 'Apr 3, 2024', ''],
    ['True', 'False', ''],
  ])
  await eventually(() => summariesOf(host).join()).toContain('2,237')
  grid.filter('de', 2, 'greaterThan')
  grid.sort('de')
  await eventually(() => texts('de')).toEqual(['2.5', '1,000', '1,234.5'])
  expect(await (await grid.exportCsv({ bom: false })).text()).toBe(
    'us,de,day,paid\r\n1200,2.5,2024-04-03,FALSE\r\n-45,1000,,\r\n1234.5,1234.5,2024-04-15,TRUE\r\n',
  )
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValueOnce()
  onTestFinished(() => write.mockRestore())
  await userEvent.click(cell(0, 'de'))
  grid.selectRows([2])
  await keys('{Control>}c{/Control}')
  await eventually(() => write.mock.calls.join()).toMatch(/2\.5\t(2024-04-03|Apr 3, 2024)/)
  expect(notice()).toBe('')
})

test('instants that are all midnight UTC are those days in New York, also once a row with a time joins them', async () => {
  const days = ['2024-04-15T00:00:00.000Z', '2024-04-16T00:00:00.000Z']
  const { grid, texts, set } = await mount('date', rowsOf(...days))
  expect(texts('x')).toEqual(['Apr 15, 2024', 'Apr 16, 2024'])
  grid.filter('x', '2024-04-15')
  await eventually(() => texts('x')).toEqual(['Apr 15, 2024'])
  set({ data: rowsOf(...days, '2024-04-15T18:00:00.000Z') })
  await eventually(() => texts('x')).toEqual(['Apr 15, 2024', 'Apr 15, 2024'])
})

test('a spelling outlasts the row that settled it, even in a column that was hidden until then', async () => {
  const { grid, texts, set } = await mount('number', rowsOf('1.000', '2,5'), {}, { hidden: true })
  set({ data: rowsOf('1.000') })
  await frames()
  grid.hideColumn('x', false)
  await eventually(() => texts('x')).toEqual(['1,000'])
  set({ data: rowsOf('2.000', 7) })
  await eventually(() => texts('x')).toEqual(['2,000', '7'])
})

test('what cannot be read is shown as typed and said in the grid, with no error, until it can be', async () => {
  const onError = vi.fn()
  const { texts, notice, set } = await mount('date', rowsOf('03/04/2024', 'soon'), { onError })
  expect(texts('x')).toEqual(['03/04/2024', 'soon'])
  await eventually(notice).toMatch(/"03\/04\/2024" in Amount.*parse/)
  set({ data: rowsOf('03/04/2024', 'soon', '15/04/2024') })
  await eventually(notice).toContain('"soon" in Amount')
  expect(texts('x')[0]).toBe('Apr 3, 2024')
  set({ data: rowsOf('03/04/2024', null, '15/04/2024') })
  await eventually(notice).toBe('')
  expect(onError).not.toHaveBeenCalled()
})

test('the notice goes when the column gets a parse', async () => {
  const { notice, set } = await mount('number', rowsOf(1, 'N/A'))
  await eventually(notice).toContain('"N/A"')
  set({ columns: [{ field: 'x', dataType: 'number', parse: (raw) => (raw === 'N/A' ? null : raw) }] })
  await eventually(notice).toBe('')
})

test('a value far from the screen is said once a filter meets it, and stays dismissed', async () => {
  const data = Array.from({ length: 5000 }, (_, id) => ({ id, x: id === 4321 ? 'N/A' : id }))
  const { grid, notice, texts } = await mount('number', data)
  expect(notice()).toBe('')
  grid.filter('x', 3, 'lessThan')
  await eventually(notice).toContain('"N/A" in Amount')
  await button('Dismiss').click()
  grid.filter('x', null, 'empty')
  await eventually(() => texts('x')).toEqual(['N/A'])
  await frames()
  expect(notice()).toBe('')
})

test("the Excel-style list offers and finds values in the column's spelling", async () => {
  const columns = [{ field: 'id' }, { field: 'x', dataType: 'number' }]
  const { ids } = renderGrid({ columns, data: rowsOf('1.000', '2,5', '1000') })
  await open('x')
  expect(lines()).toEqual(['+2.5', '+1,000'])
  await tick('2.5')
  await button('Apply').click()
  await eventually(ids).toEqual([0, 2])
})

test('a nested child settles the column of a tree', async () => {
  const data = [{ id: 1, name: 'root', size: '1.000', children: [{ id: 2, name: 'leaf', size: '2,5' }] }]
  const { host } = renderTree(':data="data" child-data-key="children"', { data })
  await eventually(() => gridIn(host).texts('size')).toEqual(['1,000'])
})

test('a later page of remote rows settles what the first leaves open', async () => {
  const columns = [{ field: 'x', dataType: 'date' }]
  const source = arraySource(rowsOf('03/04/2024', '15/04/2024'), { columns, primaryKey: 'id' })
  const { host } = render(
    '<WnGrid :remote :columns primary-key="id" :height="300" aria-label="Days"><WnPaginator :per-page="1" /></WnGrid>',
    () => ({ columns, remote: useRemotePaging(source) }),
  )
  const { texts, notice } = gridIn(host)
  await eventually(notice).toContain('"03/04/2024"')
  await button('Next page').click()
  await eventually(() => texts('x')).toEqual(['Apr 15, 2024'])
  await button('Previous page').click()
  await eventually(() => texts('x')).toEqual(['Apr 3, 2024'])
  expect(notice()).toBe('')
})

test('whole numbers past 2⁵³ keep every digit', async () => {
  const data = rowsOf(1254071346418286655n, 1254071346418286654n)
  const column = { editable: true, summaries: ['min'] }
  const { grid, texts, host, cell } = await mount('number', data, {}, column)
  grid.sort('x')
  await eventually(() => texts('x')).toEqual(['1,254,071,346,418,286,654', '1,254,071,346,418,286,655'])
  await eventually(() => summariesOf(host).join()).toContain('1,254,071,346,418,286,654')
  grid.filter('x', 1254071346418286655n)
  await eventually(() => texts('x')).toEqual(['1,254,071,346,418,286,655'])
  expect(await (await grid.exportCsv({ bom: false })).text()).toBe('Amount\r\n1254071346418286655\r\n')
  await userEvent.dblClick(cell(0, 'x'))
  await eventually(() => cell(0, 'x').querySelector('input')?.value).toBe('1254071346418286655')
})
