import { inflateRawSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { dateCode, numberCodes } from './format-codes'
import { createStyleSheet } from './styles'
import { openWorkbook, sheetName } from './workbook'
import { columnName, escapeText } from './xml'

async function unzip(blob) {
  const bytes = Buffer.from(await blob.arrayBuffer())
  const files = {}
  for (let at = 0; bytes.readUInt32LE(at) === 0x04034b50;) {
    const start = at + 30 + bytes.readUInt16LE(at + 26)
    const end = start + bytes.readUInt32LE(at + 18)
    files[bytes.toString('utf8', at + 30, start)] = inflateRawSync(bytes.subarray(start, end)).toString()
    at = end
  }
  return files
}

const open = (widths) =>
  openWorkbook({
    widths,
    header: [{ cells: [{ value: 'n', style: 0 }] }],
    merges: [],
    frozenColumns: 0,
    isRtl: false,
    name: "it's",
    styles: createStyleSheet(),
  })

it('goes on in another sheet, under the same header, after 1,048,576 rows', async () => {
  const workbook = open([70])
  for (let value = 1; value <= 1_048_577; value++) {
    const flushing = workbook.add({ cells: value > 1_048_574 ? [{ value, style: 0 }] : [] })
    if (flushing) await flushing
  }
  const files = await unzip(await workbook.close([{ cells: [{ value: -1, style: 0 }] }]))
  const cellsIn = (sheet) =>
    [...files[`xl/worksheets/${sheet}.xml`].matchAll(/<c r="(\w+)".*?<[tv]>(.*?)</g)].map(
      ([, at, value]) => `${at}=${value}`,
    )
  expect(cellsIn('sheet1')).toEqual(['A1=n', 'A1048576=1048575'])
  expect(cellsIn('sheet2')).toEqual(['A1=n', 'A2=1048576', 'A3=1048577', 'A5=-1'])
  expect(files['xl/workbook.xml']).toContain("'it''s (2)'!$A$1:$A$3")
})

it('refuses more columns than a sheet has', () => {
  expect(columnName(16_383)).toBe('XFD')
  expect(() => open(Array(16_385).fill(70))).toThrow('16,384 columns, and the grid shows 16385')
})

it.each([
  ['', 0, 'Sheet'],
  ['history', 0, 'history_'],
  ['a'.repeat(40), 0, 'a'.repeat(31)],
  ['a'.repeat(40), 11, `${'a'.repeat(26)} (12)`],
  [`${'a'.repeat(30)}😀`, 0, 'a'.repeat(30)],
  ["'/'", 1, 'Sheet (2)'],
])('names the sheet %j, number %i', (wanted, index, name) => expect(sheetName(wanted, index)).toBe(name))

it('escapes what XML cannot hold', () => {
  expect(escapeText('\0\r\n\t\ud800\uffff😀')).toBe('_x0000__x000D_\n\t_xD800__xFFFF_😀')
})

it.each([
  [{ dataType: 'currency', format: { currency: 'EUR' } }, 'de', '#,##0.00" ""€"'],
  [{ dataType: 'currency', format: { currency: 'JPY' } }, 'en', '"¥"#,##0'],
  [{ dataType: 'number', format: { style: 'unit', unit: 'percent' } }, 'en', '#,##0.###"%"'],
  [{ dataType: 'number', format: { useGrouping: false, minimumIntegerDigits: 5 } }, 'en', '00000.###'],
  [{ dataType: 'number', format: { notation: 'compact' } }, 'en', 'General'],
  [{ dataType: 'date' }, 'de', 'dd.mm.yyyy'],
  [{ dataType: 'date', format: { dateStyle: 'full' } }, 'en-US', 'dddd", "mmmm" "d", "yyyy'],
  [{ dataType: 'dateTime' }, 'th', 'yyyy-mm-dd hh:mm:ss'],
])('turns %j in %s into a format code', (column, locale, code) => {
  const isDate = column.dataType.startsWith('date')
  expect(isDate ? dateCode(column, { locale }) : numberCodes(column, locale).code).toBe(code)
})

it('keeps the minus of a total after its label', () => {
  const column = { dataType: 'number', format: { notation: 'compact' } }
  expect(numberCodes(column, 'en', '"Sum "').code).toBe('"Sum "General;"Sum "-General')
})
