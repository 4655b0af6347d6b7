import { expect, test } from 'vitest'
import { stripesOf } from './boxes'
import { parseTable } from './parse-table'
import { readTexts } from './read-texts'
import { seriesOf } from './series'

test.each([
  ['a\tb\r\nc\td\r\n', 'a|b/c|d'],
  ['\ufeffa\rb', 'a/b'],
  ['a\n\n', 'a/'],
  ['\r\n', ''],
  ['a\t\t\n', 'a||'],
  ['"one\r\ntwo"\t"say ""hi"""\n', 'one\ntwo|say "hi"'],
  ['5" nail\t"open\nb\tc', '5" nail|"open/b|c'],
  ['"a" b\t""', '"a" b|'],
  ['"a\tb\nc\t5"\n1\t2', '"a|b/c|5"/1|2'],
  ['"a\tb"\tc\nd\te', 'a\tb|c/d|e'],
])('%j has the cells %j', (text, cells) => {
  const lines = parseTable(text).map((line) => line.join('|'))
  expect(lines.join('/')).toBe(cells)
})

test('reading stops at the limit', () => {
  expect(parseTable('a\tb\nc\td\n', 4)).toHaveLength(2)
  expect(parseTable('a\tb\nc\td\ne', 4)).toBeUndefined()
})

const sizes = [
  { value: 1, label: 'Small, light' },
  { value: 2, label: 'Large' },
]
const no = undefined

test.each([
  [
    'en-US',
    'number',
    ['1,234.5', '-5', '(45.00)', '$1,000', '1.5E+03', ' ', 'abc'],
    [1234.5, -5, -45, 1000, 1500, null, no],
  ],
  ['en-US', 'number', ['9007199254740993', '#N/A', '1,234'], ['9007199254740993', no, 1234]],
  ['de-DE', 'number', ['1.234', '1.234,5', '0,1', '12,50 €'], [1234, 1234.5, 0.1, 12.5]],
  ['fr-FR', 'number', ['1\u202f234,5', '1\u00a0234', '−5'], [1234.5, 1234, -5]],
  ['en-US', 'number', ['1,5', '1,234', '2.000'], [1.5, 1.234, 2000]],
  ['en-US', 'number', ['1,5', '1,234', '2.5'], [1.5, no, 2.5]],
  ['en-US', 'percent', ['7%', '12.5 %', '7'], [0.07, 0.125, 0.07]],
  [
    'en-US',
    'date',
    ['03/04/24', '3/4/1999', '15-Apr-24', '02/30/24', '45397'],
    ['2024-03-04', '1999-03-04', '2024-04-15', no, no],
  ],
  ['en-GB', 'date', ['03/04/24', '01/01/30'], ['2024-04-03', '1930-01-01']],
  ['de-DE', 'date', ['03.04.24', '3. März 2024'], ['2024-04-03', '2024-03-03']],
  ['ja-JP', 'date', ['24/04/03', '2024年4月3日', '03/04/2024'], ['2024-04-03', '2024-04-03', no]],
  ['en-US', 'date', ['03/04/2024', '15/04/2024'], ['2024-04-03', '2024-04-15']],
  ['en-US', 'date', ['03/04/2024', '15/04/2024', '04/16/2024'], [no, '2024-04-15', '2024-04-16']],
  ['en-US', 'dateTime', ['04/15/24 01:05 PM'], ['2024-04-15T11:05:00.000Z']],
  ['de-DE', 'boolean', ['WAHR', 'FALSCH', 'TRUE', '', 'maybe'], [true, false, true, null, no]],
  ['en-US', 'string', [' a ', '007', ''], [' a ', '007', null]],
  ['en-US', { dataType: 'number', options: sizes }, ['large ', '1', 'Huge', ''], [2, 1, no, null]],
  [
    'en-US',
    { dataType: 'number', options: sizes, multiple: true },
    ['Large, Small, light', 'Large, x', ''],
    [[2, 1], no, []],
  ],
])('in %s, a column of %j reads %j', (locale, type, texts, values) => {
  const column = { field: 'a', ...(typeof type === 'string' ? { dataType: type } : type) }
  expect(readTexts([{ texts, column }], { columns: [], locale, timeZone: 'Europe/Berlin' })).toEqual([values])
})

test('a column that could be read both ways follows the others of its kind', () => {
  const sheet = [
    ['number', '1.200'],
    ['currency', '1.234,5'],
    ['date', '03/04/2024'],
  ].map(([dataType, text]) => ({ column: { field: 'a', dataType }, texts: [text] }))
  expect(readTexts(sheet, { columns: [], locale: 'en-US' })).toEqual([[1200], [1234.5], ['2024-03-04']])
})

test('one odd cell does not turn the dates of another column round, if its neighbours disagree with it', () => {
  const sheet = [
    ['04/16/2024', '15/04/2024'],
    ['03/04/2024', '03/03/2024'],
  ].map((texts) => ({ column: { field: 'a', dataType: 'date' }, texts }))
  expect(readTexts(sheet, { columns: [], locale: 'en-US' })[1]).toEqual([no, '2024-03-03'])
})

test.each([
  ['number', [0.1, 0.2], [0, 0.3, 0.4]],
  ['number', [1.1, 2.2], [0, 3.3, 4.4]],
  ['number', [-1e-7, -2e-7], [0, -3e-7, -4e-7]],
  [
    'number',
    [9007199254740990, 9007199254740991],
    [9007199254740989, '9007199254740992', '9007199254740993'],
  ],
  ['date', ['2024-02-28'], ['2024-02-27', '2024-02-29', '2024-03-01']],
  ['date', ['2024-01-31', '2024-02-29'], ['2023-12-31', '2024-03-31', '2024-04-30']],
  ['date', ['2023-01-15', '2024-01-15'], ['2022-01-15', '2025-01-15', '2026-01-15']],
  ['date', ['2024-01-25', '2024-02-01'], ['2024-01-18', '2024-02-08', '2024-02-15']],
  ['date', ['9999-12-30'], ['9999-12-29', '9999-12-31', undefined]],
  [
    'dateTime',
    ['2024-03-30T08:00:00.000Z'],
    ['2024-03-29T08:00:00.000Z', '2024-03-31T07:00:00.000Z', '2024-04-01T07:00:00.000Z'],
  ],
  ['time', ['23:00:00', '23:30:00'], ['22:30:00', '00:00:00', '00:30:00']],
])('a %s series goes both ways from %j', (type, seeds, values) => {
  expect([-1, seeds.length, seeds.length + 1].map(seriesOf(seeds, type, 'Europe/Berlin'))).toEqual(values)
})

test('one number, uneven steps and text make no series', () => {
  expect([seriesOf([5], 'number'), seriesOf([1, 2, 4], 'number'), seriesOf(['a', 'b'], 'string')]).toEqual([
    no,
    no,
    no,
  ])
})

test('ranges that overlap hold each cell once', () => {
  const boxes = [
    { top: 0, bottom: 2, first: 0, last: 1 },
    { top: 2, bottom: 1e9, first: 1, last: 2 },
  ]
  expect(stripesOf(boxes)).toEqual([
    { top: 0, bottom: 1, places: [0, 1] },
    { top: 2, bottom: 2, places: [0, 1, 2] },
    { top: 3, bottom: 1e9, places: [1, 2] },
  ])
})
