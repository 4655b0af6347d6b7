import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { expectAccessible, frames, render } from '../../../tests/support/browser'
import { pointIn, usePointer } from '../../../tests/support/browser-pointer'
import { convertWithLibreOffice } from '../../../tests/support/spreadsheets'
import { button, eventually, focused, gridIn, keys, loaded, numbered } from '../../grids/grid.fixture'
import { manySales, remoteOf, saleColumns } from '../grouping/grouping.fixture'
import { mountRanges, paste, stock, stockColumns } from './range.fixture'

const control = async (letter) => (await keys(`{Control>}${letter}{/Control}`), frames(3))

test('a paste fixes its rows before a sort moves them, and is one save and one step to undo', async () => {
  const { select, values, saves, given } = await mountRanges({
    sorting: [{ field: 'count', direction: 'asc' }],
  })
  await select(0, 'count')
  await paste('90\t1,234.5\r\n80\t\r\n')
  expect([values('count'), values('price')]).toEqual([
    [90, 80, 3, 4, 5],
    [1234.5, null, 4, null, 7],
  ])
  expect(saves).toHaveLength(1)
  await control('z')
  expect(given.value.data).toEqual(stock())
  expect(saves).toHaveLength(2)
})

test('hidden rows and columns and read-only cells are passed over, and refusals can be found', async () => {
  const columns = stockColumns({
    count: { editable: (row) => row.id !== 1 },
    price: { hidden: true },
    due: { validate: (due) => (due > '2030' ? 'Too late' : undefined) },
  })
  const { grid, select, given, shortfall, writes, cell } = await mountRanges({ columns })
  grid.filter('name', 'sail', 'doesNotEqual')
  await frames(3)
  await select(0, 'name')
  await paste('a\t10\t1/2/2025\tx\nb\tmany\t1/2/2031\tx')
  const [first, second, third, ...rest] = stock()
  expect(given.value.data).toEqual([
    { ...first, name: 'a', due: '2025-01-02' },
    second,
    { ...third, name: 'b' },
    ...rest,
  ])
  expect(writes).toMatchObject([
    {
      action: 'paste',
      changed: 3,
      readOnly: 1,
      leftOut: 2,
      refused: [
        { key: 3, field: 'count' },
        { key: 3, field: 'due' },
      ],
    },
  ])
  expect(shortfall()).toMatch(
    /^Cells refused: 2\. Read-only cells skipped: 1\. Cells that did not fit: 2\. Count: "many"/,
  )
  await expectAccessible()
  await button('Next refused cell').click()
  await button('Next refused cell').click()
  expect([focused(), cell(1, 'due').title]).toEqual(['body 1 due', 'Too late'])
})

test('cells are validated beside their new neighbours, go through serialize, and can be vetoed', async () => {
  const columns = stockColumns({
    count: { validate: (count, row) => (count > row.price ? 'Above the price' : undefined) },
    due: { parse: (text) => text.slice(1), serialize: (day) => `D${day}` },
  })
  const data = stock().map((row) => ({ ...row, due: 'D2024-01-01' }))
  const onRowEdit = (event) => (event.cancel = event.key === 3)
  const { select, given, writes } = await mountRanges({ data, columns, onRowEdit })
  await select(0, 'count')
  await paste('50\t60\t5/6/24\n50\tx\t1/1/24\n1\t2\t1/1/24')
  expect(given.value.data).toEqual([
    { ...data[0], count: 50, price: 60, due: 'D2024-05-06' },
    ...data.slice(1),
  ])
  expect(writes[0].refused.map(({ key, field }) => `${key} ${field}`)).toEqual([
    '2 price',
    '2 count',
    '3 count',
    '3 price',
  ])
})

test('a block repeats over a range, and rows are added past the last, all in one step of a batch', async () => {
  const columns = stockColumns({ name: { validate: (name) => (name ? undefined : 'Needed') } })
  const { grid, select, texts, ranges, writes, values } = await mountRanges({
    columns,
    batchEditing: true,
    allowAdding: true,
  })
  await select(0, 'count', 4, 'price')
  await paste('8\n9')
  expect([texts('count'), texts('price')]).toEqual([
    ['8', '9', '8', '9', '5'],
    ['8', '9', '8', '9', '7'],
  ])
  await select(4, 'name')
  await paste('a\t1\nb\t2\n\t3\nd\t4')
  expect(texts('name').slice(4)).toEqual(['a', 'b', 'd'])
  expect(ranges.value).toEqual([{ rows: [4, 6], columns: ['name', 'count'] }])
  expect(writes[1].refused).toEqual([{ key: undefined, field: 'count', reason: 'Name: Needed' }])
  await control('z')
  expect([texts('name').slice(4), texts('count')[0]]).toEqual([['keel'], '8'])
  await control('y')
  await grid.commit()
  await frames()
  expect(values('name').slice(4)).toEqual(['a', 'b', 'd'])
  expect(new Set(values('id')).size).toBe(7)
})

test('a pasted key must be free, and a page that is not the last adds no rows', async () => {
  const columns = [{ field: 'id', editable: true }, ...stockColumns()]
  const { select, values, writes } = await mountRanges(
    { columns, allowAdding: true },
    { children: '<WnPaginator :per-page="3" />' },
  )
  await select(0, 'id')
  await paste('5\n9\n9\n10')
  expect(values('id')).toEqual([1, 9, 3, 4, 5])
  expect(writes).toMatchObject([{ leftOut: 1, added: [], refused: [{ key: 1 }, { key: 3 }] }])
})

test('the real clipboard gives back the very same values, and other programs get no formula', async () => {
  const awkward = ['=1+1', '-5', '+44 20', "'=2", 'a\tb\r\n"c"', '', null]
  const filled = awkward.map((name, id) => ({
    id,
    name,
    share: -0.075,
    at: new Date(1e12 + id),
    tags: ['a, b', 'c'],
  }))
  const data = [
    ...filled,
    ...filled.map(({ id }) => ({ id: id + 10, name: 'x', share: 1, at: null, tags: [] })),
  ]
  const columns = [
    { field: 'name', dataType: 'string' },
    { field: 'share', dataType: 'percent' },
    { field: 'at' },
    { field: 'tags', multiple: true },
  ]
  const { select, given, announced, values } = await mountRanges({
    data,
    columns,
    columnDefaults: { editable: true },
    height: 700,
  })
  let text
  const listen = (event) => (text = event.clipboardData.getData('text/plain'))
  document.addEventListener('paste', listen)
  onTestFinished(() => document.removeEventListener('paste', listen))

  await select(0, 'name', 6, 'tags')
  await control('c')
  await eventually(announced).toBe('Cells copied: 28')
  await select(7, 'name')
  await control('v')
  await eventually(() => given.value.data.slice(7)).toEqual(
    filled.map((row) => ({ ...row, id: row.id + 10 })),
  )
  const lines = text.split(/\r?\n/).slice(0, 4)
  expect(lines.map((line) => line.split('\t', 2).join(' '))).toEqual([
    "'=1+1 -7.5%",
    "'-5 -7.5%",
    "'+44 20 -7.5%",
    "''=2 -7.5%",
  ])

  // Another tab has only the text.
  await select(9, 'name')
  await paste(lines.join('\n'))
  expect([values('name').slice(9, 13), values('share')[9]]).toEqual([awkward.slice(0, 4), -0.075])
})

test('Delete, cut, Ctrl+D and Ctrl+R are one save each, and the menu has them for the whole range', async () => {
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
  onTestFinished(() => write.mockRestore())
  const { select, values, saves, cell } = await mountRanges({}, { children: '<WnContextMenu />' })
  await select(0, 'name', 2)
  await control('d')
  await select(3, 'count', 4, 'price')
  await control('r')
  expect([values('name'), values('price')]).toEqual([
    ['rope', 'rope', 'rope', 'oar', 'keel'],
    [0.1, 0.2, 4, 4, 5],
  ])
  await keys('{Delete}')
  await eventually(() => values('count')).toEqual([1, 2, 3, null, null])
  await select(0, 'count', 1, 'price')
  await userEvent.click(cell(1, 'count'), { button: 'right' })
  await page.getByRole('menuitem', { name: 'Cut' }).click()
  await eventually(() => values('price')).toEqual([null, null, 4, null, null])
  expect([write.mock.lastCall[0], saves.length]).toEqual(['1\t0.1\r\n2\t0.2', 4])
})

test.each(['ltr', 'rtl'])(
  'the fill handle continues numbers and dates, and repeats text (%s)',
  async (dir) => {
    const { select, cell, values, ranges, saves } = await mountRanges({}, { dir })
    await select(0, 'name', 1, 'due')
    const mouse = await usePointer('mouse')
    await mouse.down(pointIn(cell(1, 'due'), dir === 'rtl' ? 0.02 : 0.98, 0.92))
    await mouse.moveTo(pointIn(cell(3, 'due')), 4)
    await eventually(() => cell(3, 'name').dataset.filling).toBe('bottom start')
    await mouse.up()
    await eventually(() => values('price')).toEqual([0.1, 0.2, 0.3, 0.4, 7])
    expect(values('due').slice(2, 4)).toEqual(['2024-03-31', '2024-04-30'])
    expect(values('name').slice(2, 4)).toEqual(['rope', 'sail'])
    expect([ranges.value, saves.length]).toEqual([[{ rows: [0, 3], columns: ['name', 'due'] }], 1])
  },
)

test('a series goes sideways by the handle, and down from the menu, which also copies and pastes', async () => {
  const write = vi.spyOn(navigator.clipboard, 'writeText').mockResolvedValue()
  const read = vi.spyOn(navigator.clipboard, 'readText').mockResolvedValue('9')
  onTestFinished(() => [write, read].forEach((spy) => spy.mockRestore()))
  const data = [0.1, 0.2, 7].map((b, id) => ({ id, a: 0, b, c: 0 }))
  const columns = ['a', 'b', 'c'].map((field) => ({ field, editable: true }))
  const { select, cell, values } = await mountRanges({ data, columns }, { children: '<WnContextMenu />' })
  async function pick(name) {
    await userEvent.click(cell(1, 'b'), { button: 'right' })
    await page.getByRole('menuitem', { name }).click()
  }
  await select(0, 'b', 2)
  await pick('Continue series down')
  await eventually(() => values('b')).toEqual([0.1, 0.2, 0.3])
  await select(0, 'a', 2, 'b')
  const mouse = await usePointer('mouse')
  await mouse.down(pointIn(cell(2, 'b'), 0.98, 0.92))
  await mouse.moveTo(pointIn(cell(2, 'c')), 4)
  await mouse.up()
  await eventually(() => values('c')).toEqual([0.2, 0.4, 0.6])
  await pick('Copy with headers')
  await eventually(() => write.mock.lastCall).toEqual([
    'a\tb\tc\r\n0\t0.1\t0.2\r\n0\t0.2\t0.4\r\n0\t0.3\t0.6',
  ])
  await pick('Paste')
  await eventually(() => [values('a'), values('c')].flat()).toEqual([9, 9, 9, 9, 9, 9])
})

test('with no batch, undo also removes added rows, and another edit ends the history', async () => {
  const { grid, select, given, values } = await mountRanges({ allowAdding: true })
  await select(4, 'name')
  await paste('a\nb\nc')
  expect(values('id')).toEqual([1, 2, 3, 4, 5, 6, 7])
  await control('z')
  expect(given.value.data).toEqual(stock())
  await select(0, 'name')
  await paste('a')
  grid.updateRow(2, { name: 'b' })
  await control('z')
  expect(values('name').slice(0, 2)).toEqual(['a', 'b'])
})

test('an open editor keeps its own keys and pastes, and one that is refused keeps the focus', async () => {
  const columns = stockColumns({ name: { validate: (name) => (name === 'x' ? 'No' : undefined) } })
  const { select, cell, writes, marked, values } = await mountRanges({ columns })
  await select(0, 'name')
  await keys('x{Shift>}{ArrowLeft}{/Shift}')
  await paste('a\nb')
  await userEvent.click(cell(3, 'price'))
  await frames()
  expect([writes, marked(), focused()]).toEqual([[], ['0 name'], 'body 0 name'])
  await keys('{End}y')
  await select(3, 'price')
  expect([values('name')[0], marked()]).toEqual(['xy', ['3 price']])
})

test('the rows of groups and details take nothing and shift nothing', async () => {
  const data = stock().map((row) => ({ ...row, side: row.id % 2 ? 'odd' : 'even' }))
  const children = `<WnGrouping :model-value="[{ field: 'side' }]" :open-levels="1" /><WnRowDetail :open="[2]">More</WnRowDetail>`
  const { cell, select, values } = await mountRanges(
    { data, columns: [...stockColumns(), { field: 'side' }], height: 600 },
    { children },
  )
  await eventually(() => cell(2, 'name')?.textContent).toBe('oar')
  await select(2, 'name')
  await paste('a\nb\nc')
  expect(values('name')).toEqual(['b', 'sail', 'c', 'a', 'keel'])
})

test('a tree takes a paste in the rows that show', async () => {
  const save = vi.fn()
  const data = stock().map((row) => ({ ...row, parent: row.id === 2 ? 1 : null }))
  const { host } = render(
    '<WnTreeGrid :data :columns :save primary-key="id" foreign-key="parent" :expansion-depth="0" :height="400"><WnCellRange /></WnTreeGrid>',
    { data, columns: stockColumns(), save },
  )
  await loaded()
  await userEvent.click(gridIn(host).cell(0, 'count'))
  await paste('8\n9')
  expect(save.mock.calls).toEqual([
    [
      [
        { type: 'update', key: 1, values: { count: 8 } },
        { type: 'update', key: 3, values: { count: 9 } },
      ],
    ],
  ])
})

test('a remote paste reaches rows that are not loaded, and says what it saw for conflicts', async () => {
  const remote = remoteOf(manySales(1, 1000))
  const columns = saleColumns({ price: { editable: true } })
  const { cell, select, saves } = await mountRanges({
    data: undefined,
    remote,
    columns,
    detectConflicts: true,
  })
  await eventually(() => cell(2, 'name')?.textContent).toBe('row 2')
  await select(2, 'price')
  await paste('7\n'.repeat(900))
  await eventually(() => saves).toEqual([
    Array.from({ length: 900 }, (_, at) => ({
      type: 'update',
      key: at + 2,
      values: { price: 7 },
      before: { price: 1 },
    })),
  ])
})

test('a remote paste runs on through groups that are not loaded, and adds no rows before the end', async () => {
  const remote = remoteOf(manySales(400, 2))
  const columns = saleColumns({ price: { editable: true } })
  const children = `<WnGrouping :model-value="[{ field: 'country' }]" :open-levels="1" />`
  const { cell, select, saves } = await mountRanges(
    { data: undefined, remote, columns, allowAdding: true, height: 600 },
    { children },
  )
  await eventually(() => cell(1, 'name')?.textContent).toBe('row 0')
  await select(1, 'price')
  await paste(Array.from({ length: 600 }, (_, at) => at + 2).join('\n'))
  await expect
    .poll(() => saves, { timeout: 10_000 })
    .toEqual([Array.from({ length: 600 }, (_, key) => ({ type: 'update', key, values: { price: key + 2 } }))])
})

test('past the limit nothing is changed', async () => {
  const { select, notice, saves } = await mountRanges({ data: numbered(50_001) })
  await select(0, 'name')
  await paste('a\n'.repeat(200_001))
  expect(notice()).toMatch(/At most 200,000 cells/)
  await keys('{Control>}a{/Control}{Delete}')
  await frames(3)
  expect([notice(), saves]).toEqual([expect.stringMatching(/At most 200,000 cells/), []])
})

const sheetRows = [
  ['two\nlines', 1234567.5, 0.075, '2024-04-03', true],
  ['5" nail', -0.25, 1, '1999-12-31', false],
  ['"quoted"', 1000, 0, '2025-01-02', true],
]

/** A spreadsheet whose cells have LibreOffice's own formats for a language. */
function flatSheet(locale) {
  const [language, country] = locale.split('-')
  const style = (kind, parts, more = '') =>
    `<number:${kind}-style style:name="${kind}" number:language="${language}" number:country="${country}" ${more}>${parts}</number:${kind}-style>
    <style:style style:name="of-${kind}" style:family="table-cell" style:data-style-name="${kind}"/>`
  const mark = `<number:text>${language === 'de' ? '.' : '/'}</number:text>`
  const [day, month] = ['day', 'month'].map((part) => `<number:${part} number:style="long"/>`)
  const styles = [
    style(
      'number',
      '<number:number number:decimal-places="2" number:min-integer-digits="1" number:grouping="true"/>',
    ),
    style(
      'percentage',
      '<number:number number:decimal-places="1" number:min-integer-digits="1"/><number:text>%</number:text>',
    ),
    style('date', [day, month, '<number:year/>'].join(mark), 'number:automatic-order="true"'),
    style('boolean', '<number:boolean/>'),
  ]
  const cell = (kind, type, name, value) =>
    `<table:table-cell table:style-name="of-${kind}" office:value-type="${type}" office:${name}="${value}"/>`
  const rows = sheetRows.map(
    ([text, amount, share, date, flag]) =>
      `<table:table-row><table:table-cell office:value-type="string"><text:p>${text.replace('\n', '</text:p><text:p>')}</text:p></table:table-cell>
      ${cell('number', 'float', 'value', amount)}${cell('percentage', 'percentage', 'value', share)}
      ${cell('date', 'date', 'date-value', date)}${cell('boolean', 'boolean', 'boolean-value', flag)}</table:table-row>`,
  )
  const spaces = Object.entries({
    office: 'office',
    style: 'style',
    table: 'table',
    text: 'text',
    number: 'datastyle',
  })
  return `<?xml version="1.0" encoding="UTF-8"?>
<office:document ${spaces.map(([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`).join(' ')}
 office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.spreadsheet">
<office:automatic-styles>${styles.join('')}</office:automatic-styles>
<office:body><office:spreadsheet><table:table table:name="Sheet">${rows.join('')}</table:table></office:spreadsheet></office:body>
</office:document>`
}

test.each([
  ['en-US', /1,234,567\.50\t.*04\/03\/24/],
  ['de-DE', /1\.234\.567,50\t.*03\.04\.24/],
  ['fr-FR', /1\s234\s567,50\t.*03\/04\/24/],
])(
  'text as LibreOffice saves it for %s pastes in right, with either line end',
  { timeout: 60_000 },
  async (locale, form) => {
    const target = 'csv:Text - txt - csv (StarCalc):9,34,76,1,,0,false,true,true'
    const text = await convertWithLibreOffice(new Blob([flatSheet(locale)]), 'fods', target)
    expect(text).toMatch(form)
    const columns = ['string', 'number', 'percent', 'date', 'boolean'].map((dataType) => ({
      field: dataType,
      dataType,
      editable: true,
    }))
    const { select, given, shortfall } = await mountRanges({ data: numbered(6), columns, locale })
    await select(0, 'string')
    await paste(text)
    await select(3, 'string')
    await paste(text.replaceAll('\n', '\r\n'))
    expect(given.value.data.map((row) => columns.map(({ field }) => row[field]))).toEqual([
      ...sheetRows,
      ...sheetRows,
    ])
    expect(shortfall()).toBeUndefined()
  },
)
