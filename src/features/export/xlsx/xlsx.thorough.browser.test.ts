import { expect, onTestFinished, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { useRemoteVirtual } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { expectAccessible } from '../../../../tests/support/browser'
import { convertWithLibreOffice, readWithOpenpyxl } from '../../../../tests/support/spreadsheets'
import { renderRemote } from '../../../composables/remote/remote-grid.fixture'
import { animalColumns, button, eventually, keys, mountGrid, numbered } from '../../../grids/grid.fixture'
import { columns as treeColumns, flatRows, renderTree } from '../../tree/tree.fixture'

const sheetOf = async (grid, options = undefined) =>
  (await readWithOpenpyxl(await grid.exportXlsx(options)))[0]

/** What LibreOffice shows, with text in quotes so that it can be told from typed cells. */
async function shownByLibreOffice(blob) {
  const target = 'csv:Text - txt - csv (StarCalc):124,34,76,1,,0,true,true,true'
  const text = await convertWithLibreOffice(blob, 'xlsx', target)
  const rows = [[]]
  for (const [, cell, end] of text.matchAll(/("(?:[^"]|"")*"|[^|\n]*)([|\n])/g)) {
    rows.at(-1).push(cell)
    if (end === '\n') rows.push([])
  }
  return rows.slice(0, -1)
}

const quoted = (text) => `"${text.replaceAll('"', '""')}"`
const asText = (raw, text = raw) => [raw, text, quoted(text)]
const date = (date) => ({ date })

/** A column, and for each of its cells what the row holds, what openpyxl reads and what LibreOffice shows. */
const awkward = [
  [
    { field: 'text', header: '=A1 <&>', dataType: 'string' },
    ...['=1+1', '-5', '+44 20', '@x', "'quoted", '00501', '1e5', 'TRUE', '2024-04-15'].map((one) =>
      asText(one),
    ),
    ...['  both  ', 'a\nb', '<b>&amp;"', '_x0041_', '_x005F_x0041_', 'a\u0001b', '日本 😀 é'].map((one) =>
      asText(one),
    ),
    asText(1941, '1941'),
  ],
  [
    { field: 'number', dataType: 'number' },
    [1234, 1234, '1,234'],
    [-1234.5, -1234.5, '-1,234.5'],
    [0, 0, '0'],
    [0.1 + 0.2, 0.1 + 0.2, '0.3'],
    [999_999_999_999_999, 999_999_999_999_999, '999,999,999,999,999'],
    ['42', 42, '42'],
    asText(1_234_567_890_123_456, '1234567890123456'),
    asText(2n ** 64n, '18446744073709551616'),
    asText('9007199254740993'),
    asText(Infinity, 'Infinity'),
    asText('n/a'),
    [NaN, null, ''],
  ],
  [
    { field: 'money', dataType: 'currency', format: { currency: 'EUR', currencySign: 'accounting' } },
    [1234.5, 1234.5, '€1,234.50'],
    [-45, -45, '(€45.00)'],
  ],
  [{ field: 'share', dataType: 'percent' }, [0.125, 0.125, '12.5%'], [1, 1, '100%']],
  [{ field: 'flag', dataType: 'boolean' }, [true, true, 'TRUE'], ['no', false, 'FALSE']],
  [
    { field: 'day', dataType: 'date' },
    ['2024-04-05', date('2024-04-05T00:00:00'), 'Apr 5, 2024'],
    ['1900-03-01', date('1900-03-01T00:00:00'), 'Mar 1, 1900'],
    ['9999-12-31', date('9999-12-31T00:00:00'), 'Dec 31, 9999'],
    asText('1900-02-28'),
    asText('1815-12-10'),
  ],
  [
    { field: 'instant', dataType: 'dateTime' },
    ['2024-07-01T02:30:15Z', date('2024-06-30T22:30:15'), 'Jun 30, 2024, 10:30:15 PM'],
    ['2024-01-01T05:00:00Z', date('2024-01-01T00:00:00'), 'Jan 1, 2024, 12:00:00 AM'],
    asText('1900-01-01T04:00:00Z', '1899-12-31 23:00:00'),
  ],
  [{ field: 'clock', dataType: 'time' }, ['13:05:00', date('13:05:00'), '1:05:00 PM']],
  [{ field: 'kind', options: [{ value: 1, label: 'One' }] }, asText(1, 'One'), asText(2, '2')],
  [{ field: 'tags', multiple: true }, asText(['a', 'b'], 'a, b')],
]

test('openpyxl and LibreOffice read awkward values back, cell for cell', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => vi.restoreAllMocks())
  const columns = awkward.map(([column]) => column)
  const indexes = [...awkward[0].keys()].slice(1)
  const data = indexes.map((id) => ({
    id,
    ...Object.fromEntries(awkward.map((cells) => [cells[0].field, cells[id]?.[0]])),
  }))
  const { grid } = await mountGrid({ columns, data, timeZone: 'America/New_York', locale: 'en-US' })
  const blob = await grid.exportXlsx()
  const headers = columns.map(({ header, field }) => header ?? field)
  const expected = (part, blank) => indexes.map((id) => awkward.map((cells) => cells[id]?.[part] ?? blank))

  expect((await readWithOpenpyxl(blob))[0].values).toEqual([headers, ...expected(1, null)])
  expect(await shownByLibreOffice(blob)).toEqual([headers.map(quoted), ...expected(2, '')])
}, 90_000)

test('has the view: its rows, order and widths, header groups, frozen cells, an autofilter and totals', async () => {
  const [name, legs, wild, born] = animalColumns({ width: 140 })
  const columns = [
    { ...name, pinned: true, summaries: ['count'] },
    { header: 'Body', children: [{ ...legs, width: 70, summaries: ['sum', 'average'] }, wild] },
    { ...born, summaries: ['max'] },
    { field: 'id', hidden: true },
    { header: 'Buttons' },
  ]
  const { grid } = await mountGrid({ columns, rowSelection: 'multiple', perPage: 2 }, { dir: 'rtl' })
  grid.filter('name', 'a')
  grid.sort('legs')
  expect(await sheetOf(grid, { sheetName: "'Q1: a/b [draft]?'" })).toMatchObject({
    name: 'Q1  a b  draft',
    values: [
      [null, 'Body', null, null],
      ['Name', 'Legs', 'Wild', 'Born'],
      ['ape', 2, true, date('2023-01-02T00:00:00')],
      ['cat', 4, false, null],
      ['ant', 6, true, date('2024-04-14T00:00:00')],
      [null, null, null, null],
      [3, 12, null, date('2024-04-14T00:00:00')],
      [null, 4, null, null],
    ],
    widths: [20, 10, 20, 20],
    merged: ['B1:C1'],
    frozenAt: 'B3',
    filtered: 'A2:D5',
    isRtl: true,
  })
})

test('has the changes that wait to be saved, as its totals do', async () => {
  const columns = [{ field: 'name' }, { field: 'legs', summaries: ['sum'] }]
  const { grid } = await mountGrid({ columns, batchEditing: true })
  grid.updateRow(1, { legs: 100 })
  grid.deleteRows([2, 3])
  grid.addRow({ name: 'eel', legs: 0 })
  expect((await sheetOf(grid)).values.flat().join()).toBe('name,legs,ant,100,cat,4,eel,0,,,,104')
})

test.each(['local', 'remote'])('a %s tree is an outline, with its closed branches folded', async (kind) => {
  const source = arraySource(flatRows(), { primaryKey: 'id', foreignKey: 'parent' })
  const { grid, shows } = renderTree(
    `foreign-key="parent" ${kind === 'local' ? ':data="rows"' : ':remote="remote"'}`,
    () => ({
      rows: flatRows(),
      remote: kind === 'remote' && useRemoteVirtual(source, { debounce: 0 }),
      columns: [treeColumns[0], { ...treeColumns[1], summaries: ['sum'] }],
    }),
  )
  grid.sort('size')
  grid.expandRow(1)
  await shows('animals -mammals -birds plants')
  const { values, levels, hidden } = await sheetOf(grid)
  expect(
    values
      .map(([name]) => name)
      .join(' ')
      .trim(),
  ).toBe('Name animals mammals cat bat birds plants oak')
  expect([levels, hidden, values.at(-1)]).toEqual([
    [0, 0, 1, 2, 2, 1, 0, 1, 0, 0],
    [3, 4, 7],
    [null, 28],
  ])

  grid.filter('name', 'bat')
  await shows('(animals) -(mammals) --bat')
  expect((await sheetOf(grid)).values.flat().join()).toBe('Name,Size,animals,1,mammals,2,bat,5,,,,5')
})

test('loads remote rows, reports progress, and can be cancelled', async () => {
  const source = arraySource(numbered(2500), { primaryKey: 'id' })
  const { grid, idle } = renderRemote(useRemoteVirtual, source, { options: { batchSize: 1000 } })
  await idle()
  const seen = []
  const { values } = await sheetOf(grid, { onProgress: (...figures) => seen.push(figures.join('/')) })
  expect(values.slice(1).map((row) => row.at(-1))).toEqual(numbered(2500).map(({ name }) => name))
  expect(seen).toEqual(['1000/2500', '2000/2500', '2500/2500'])

  const controller = new AbortController()
  const onProgress = vi.fn(() => controller.abort())
  await expect(grid.exportXlsx({ signal: controller.signal, onProgress })).rejects.toMatchObject({
    name: 'AbortError',
  })
  expect(onProgress).toHaveBeenCalledOnce()
})

test('the toolbar offers the formats by keyboard, and tells of text that had to be cut', async () => {
  const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {})
  const created = vi.spyOn(URL, 'createObjectURL')
  onTestFinished(() => vi.restoreAllMocks())
  const { notice, host, set } = await mountGrid({
    allowExport: 'notes.csv',
    exportFormats: ['csv', 'xlsx'],
    columns: [{ field: 'note', header: 'Note' }],
    data: [{ id: 1, note: `x${'😀'.repeat(20_000)}` }],
  })
  await button('Export').click()
  await expect.element(page.getByRole('menuitem', { name: 'Export CSV' })).toHaveFocus()
  await expectAccessible(host)
  await keys('{ArrowDown}{Enter}')
  await eventually(notice).toMatch(/Note was cut off.*32,767 characters/)
  expect(click.mock.contexts[0].download).toBe('notes.xlsx')
  await expect.element(button('Export')).toHaveFocus()
  const [{ name, values }] = await readWithOpenpyxl(created.mock.lastCall[0])
  expect([name, values[1][0]]).toEqual(['notes', `x${'😀'.repeat(16_382)}…`])

  set({ allowExport: false, exportFormats: ['xlsx'] })
  await button('Export Excel').click()
  await eventually(() => click.mock.contexts[1]?.download).toBe('export.xlsx')
})
