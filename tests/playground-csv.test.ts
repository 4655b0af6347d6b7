import { describe, expect, test } from 'vitest'
import { firstView } from '../playground/pages/csv/first-view'
import { readCsv } from '../playground/pages/csv/read-csv'

const header = ['customer', 'zip', 'ordered', 'amount', 'paid']
const cells = [
  ['Zoë Müller', '01067', '2024-04-15', '1234.5', 'true'],
  ['Acme, "the" firm', '29001', '2024-05-02', '-80.25', 'false'],
  ['5 € shop', '00501', '2023-12-01', '7', 'true'],
]
const clean = {
  headers: header,
  types: ['string', 'string', 'date', 'number', 'boolean'],
  rows: [
    ['Zoë Müller', '01067', '2024-04-15', 1234.5, true],
    ['Acme, "the" firm', '29001', '2024-05-02', -80.25, false],
    ['5 € shop', '00501', '2023-12-01', 7, true],
  ],
}

function write(separator = ',', columns = {}) {
  const quoted = (cell) =>
    cell.includes(separator) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell
  const rows = cells.map((row, index) => row.map((cell, at) => columns[header[at]]?.[index] ?? cell))
  return [header, ...rows].map((row) => `${row.map(quoted).join(separator)}\n`).join('')
}
const plain = write()
const utf16 = (text) => Buffer.from(text, 'utf16le')
const windows1252 = (text) => Buffer.from(text.replace('€', '\x80'), 'latin1')

function read(file, choices) {
  const { columns, rows, notes } = readCsv(Buffer.from(file), choices)
  return {
    headers: columns.map((column) => column.header),
    types: columns.map((column) => column.dataType),
    rows: rows.map((row) => columns.map(({ field }) => row[field])),
    notes: notes.map(({ text, isWarning }) => (isWarning ? `Warning: ${text}` : text)).join('\n'),
  }
}
const column = (file, choices) => read(file, choices).rows.map((row) => row[1])
/** A file whose second column, x, has these cells. */
const fileOf = (values, separator = ';') =>
  ['name', ...values].map((cell, at) => `${at ? 'a' : cell}${separator}${at ? cell : 'x'}`).join('\n')

test.each([
  ['no change', plain],
  ['semicolons', write(';')],
  ['tabs', write('\t')],
  ['bars', write('|')],
  ['a sep= line', `sep=;\r\n${write(';')}`],
  ['a byte-order mark', `\ufeff${plain}`],
  ['UTF-16', utf16(`\ufeff${write('\t')}`)],
  ['UTF-16 with no mark', utf16(plain)],
  ['big-endian UTF-16', utf16(`\ufeff${plain}`).swap16()],
  ['big-endian UTF-16 with no mark', utf16(plain).swap16()],
  ['Windows-1252', windows1252(plain), /read as Windows-1252/],
  ['mixed line ends', plain.replace('\n', '\r\n').replace('true\n', 'true\r')],
  ['Ctrl+Z at the end', `${plain}\x1a`],
  ['a Markdown fence', `\`\`\`csv\n${plain}\`\`\``],
  ['empty rows', `\n${plain.replaceAll('\n', '\n\n,,,,\n')}`],
  ['spaces after the separators', write(', ')],
  ['a separator at each end of a line', plain.replace(/^.+$/gm, ',$&,')],
  ['a title', `Orders, by customer\n\n${write(';')}`, /^Line 1 is left out, above the header: “Orders, by/],
  ['a padded title', `Orders,,,,\nPrinted,2024-06-01,by,Ann,\n${plain}`, /^Lines 1 and 2 are left out/],
  [
    'comments',
    `# From the shop\n${plain.replace('true\n', 'true\n# May\n')}`,
    /Line 4 is left out, as a comment/,
  ],
  ['a total and a remark', `${plain}Total,,,1161.25,\n\nSource: the shop`, /^Lines 5 and 7 are left out/],
  [
    'the header again',
    plain.replace('true\n', `true\n${header}\n`),
    /^Line 3 is left out, as the header again/,
  ],
  ['decimal commas', write(';', { amount: ['1.234,5', '-80,25', '7'] })],
  ['decimal commas in quotes', write(',', { amount: ['1 234,5', '-80,25', '7'] })],
  ['accounting numbers', write(',', { amount: ['1,234.50', '(80.25)', '7.00'] })],
  ['the day first', write(';', { ordered: ['15.04.2024', '02.05.2024', '01.12.2023'] })],
  ['the month first', write(',', { ordered: ['4/15/2024', '5/2/2024', '12/1/2023'] })],
  ['dates as digits', write(',', { ordered: ['20240415', '20240502', '20231201'] })],
  ['years of two digits', write(',', { ordered: ['15-Apr-24', '2-May-24', '1-Dec-23'] }), /1950 to 2049/],
  ['codes as formulas', plain.replace('01067', '="01067"')],
  ['Yes and No', write(',', { paid: ['Yes', 'NO', 'yes'] })],
])('a file with %s gives the clean result', (_, file, notes = /^$/) => {
  expect(read(file)).toEqual({ ...clean, notes: expect.stringMatching(notes) })
})

test.each([
  ['a workbook', 'PK\x03\x04\x14\0', /Excel workbook.*save it as CSV/],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /Excel workbook/],
  ['a gzip file', Buffer.from('1f8b08', 'hex'), /gzip/],
  ['UTF-32', Buffer.from('fffe000061000000', 'hex'), /UTF-32/],
  ['a web page', '<!DOCTYPE html><table>', /HTML/],
  ['JSON', '[{"a":1,"b":2}]', /JSON/],
  ['a zero byte', plain.replace('Acme', 'Ac\0me'), /^Line 3 holds a zero byte/],
  ['an empty file', '\n,,\n', /empty/],
  ['a header alone', 'a,b\n', /no rows/],
  ['an open quote', 'a,b\n"two\nlines",1\n"open,2\nc,3', /^Line 4 has a quotation mark/],
  [
    'decimal commas with no quotes',
    'name,price\na,1,5\nb,2,5\nc,3,25',
    /^Lines 2, 3 and 4 .* more cells than the 2/,
  ],
])('%s is refused with its cause', (_, file, message) => {
  expect(() => read(file)).toThrow(message)
})

describe('a column', () => {
  test.each([
    [['03/04/2024', '05/06/2024'], /“03\/04\/2024” on line 2 may have the day first or the month first/],
    [
      ['15/04/2024', '04/16/2024'],
      /line 2 has the day first, and “04\/16\/2024” on line 3 has the month first/,
    ],
    [['1.234', '5'], /“1.234” on line 2 may have a decimal point or a decimal comma/],
    [['1.5', '2,5'], /line 2 has a decimal point, and “2,5” on line 3 has a decimal comma/],
    [['1', '2', 'about 3'], /“about 3” on line 4 is not a number/],
    [['2024-02-28', '2024-02-29', '2024-02-30'], /“2024-02-30” on line 4 is not a date/],
    [['$5', '€6'], /“€6” on line 3 is not in \$/],
    [['5%', '6'], /“6” on line 3 is not in %/],
    [['5 kg', '6 g'], /“6 g” on line 3 is not in kg/],
  ])('of %j stays text, with a warning', (values, warning) => {
    expect(column(fileOf(values))).toEqual(values)
    expect(read(fileOf(values)).notes).toMatch(RegExp(`^Warning: “x” is kept as text.*${warning.source}`))
  })

  test.each([
    [['12%', '7,5%'], 'percent', [0.12, 0.075]],
    [['$1,200.50', '3'], 'currency', [1200.5, 3]],
    [['5 kg', '6.5 kg'], 'number', [5, 6.5]],
    [['1', 'N/A', '#DIV/0!', ''], 'number', [1, null, null, null]],
    [['NA', 'None', 'DE'], 'string', ['NA', 'None', 'DE']],
    [['12345678901234567890', '1'], 'string', ['12345678901234567890', '1']],
    [
      ['2024-04-15 13:05', '2024-04-15T13:05+02:00'],
      'dateTime',
      ['2024-04-15T13:05:00.000Z', '2024-04-15T11:05:00.000Z'],
    ],
  ])('of %j is a %s', (values, type, expected) => {
    expect([read(fileOf(values)).types[1], column(fileOf(values))]).toEqual([type, expected])
  })

  test('is settled by the visitor, or by another column', () => {
    expect(column(fileOf(['03/04/2024']), { dateOrder: 'dayFirst' })).toEqual(['2024-04-03'])
    expect(column(fileOf(['03/04/2024']), { dateOrder: 'monthFirst' })).toEqual(['2024-03-04'])
    expect(column(fileOf(['1.234']), { decimalMark: ',' })).toEqual([1234])
    expect(column(fileOf(['1.234'], ','))).toEqual([1.234])
    expect(read('a;b\n2,5;1.234').rows).toEqual([[2.5, 1234]])
  })

  test('tells of marks that count as blank, of a unit, and of a spreadsheet’s day numbers', () => {
    expect(read(fileOf(['1', 'n/a'])).notes).toMatch(/“n\/a” on line 3 count as blank/)
    expect(read(fileOf(['5 kg'])).headers[1]).toBe('x (kg)')
    expect(read(write(',', { ordered: ['45397', '45414', '45261'] })).notes).toMatch(
      /^Warning: .*day numbers/,
    )
  })
})

test('headers may be blank, repeated, dotted, years or the names of built-in properties', () => {
  expect(read(',a,a,b.c,__proto__,line\n1,2,3,4,5,6')).toMatchObject({
    headers: ['Column 1', 'a', 'a (2)', 'b.c', '__proto__', 'line'],
    rows: [[1, 2, 3, 4, 5, 6]],
  })
  expect(read('country,2023,2024\nPeru,1,2\nChad,3,4').headers).toEqual(['country', '2023', '2024'])
})

test('a file with no header keeps its first row, and the visitor may name the header’s line', () => {
  const file = 'a,1\nb,2\nc,3'
  expect(read(file)).toMatchObject({
    headers: ['Column 1', 'Column 2'],
    rows: { length: 3 },
    notes: expect.stringMatching(/^Warning: The first line looks like data/),
  })
  expect(read(file, { headerLine: 2 })).toMatchObject({ headers: ['b', '2'], rows: [['c', 3]] })
})

test('ragged rows are named: a short one is filled up, and a long one is left out', () => {
  const { rows, notes } = read('a,b,c\nx,1,2\ny,3\nSmith, Jo,4,5\nz,6,7')
  expect(rows).toEqual([
    ['x', 1, 2],
    ['y', 3, null],
    ['z', 6, 7],
  ])
  expect(notes).toMatch(/^Warning: Line 4 is left out, with more cells.*\nWarning: Line 3 is shorter/)
})

test('another encoding can be chosen, and one damaged byte leaves a file UTF-8', () => {
  expect(column(Buffer.from('a,b\nx,\xcc\xe8\xf0', 'latin1'), { encoding: 'windows-1251' })).toEqual(['Мир'])
  const { rows, notes } = read(
    Buffer.concat([Buffer.from(`${plain}caf`), Buffer.from('\xe9,1,,,', 'latin1')]),
  )
  expect([rows[0], notes]).toEqual([clean.rows[0], expect.stringMatching(/^Warning: Line 5 has a character/)])
})

test('the last of many rows still decides how its column is read', () => {
  const values = [...Array.from({ length: 20_000 }, (_, index) => `${1 + (index % 999)}.000`), '2,5']
  const numbers = column(fileOf(values))
  expect([numbers.length, numbers[0], numbers.at(-1)]).toEqual([20_001, 1000, 2.5])
})

test('the first view groups by a category, and adds up an amount rather than an id or a year', () => {
  const rows = [1, 2, 3, 4].map((id) => `${id},Name ${id},${id % 2 ? 'odd' : 'even'},202${id},${id}.5`)
  const { groupBy, pivot } = firstView(readCsv(Buffer.from(['id,name,kind,built,price', ...rows].join('\n'))))
  expect([groupBy, pivot.values]).toEqual([[{ field: 'c2' }], [{ field: 'c4', summary: 'sum' }]])
})
