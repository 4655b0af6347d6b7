import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { describe, expect, it, vi } from 'vitest'
import { fieldReader } from './fields'
import { createFormatter } from './format'
import { inferDataType, inferFields } from './infer'
import { toRuleValue, valueReader } from './values'

const options = { columns: [], locale: 'en-US', timeZone: 'America/New_York', onWarning() {} }
const column = (dataType, more) => ({ field: 'x', dataType, ...more })

describe('reading values', () => {
  it.each([
    ['string', 1941, '1941'],
    ['string', ['a', null, 'b'], 'a, b'],
    ['number', ' 42.5 ', 42.5],
    ['number', 42n, 42],
    ['boolean', 'FALSE', false],
    ['date', 'Jun 12 1998', '1998-06-12'],
    ['date', 'Friday, June 12, 1998', '1998-06-12'],
    ['date', '12-Jun-1998', '1998-06-12'],
    ['date', '0099-01-01', '0099-01-01'],
    ['date', new Date('2024-04-15T03:00:00Z'), '2024-04-14'],
    ['dateTime', '2001/01/01 00:47', '2001-01-01T05:47:00.000Z'],
    ['dateTime', '2024-04-15 13:05:00.123456+02', '2024-04-15T11:05:00.123Z'],
    ['dateTime', 'Mon Apr 15 2024 13:05:00 GMT+0530 (India Standard Time)', '2024-04-15T07:35:00.000Z'],
    ['dateTime', '2024-03-10T02:30', '2024-03-10T07:30:00.000Z'],
    ['dateTime', '2024-11-03T01:30', '2024-11-03T05:30:00.000Z'],
    ['dateTime', '2024-11-03T02:00', '2024-11-03T07:00:00.000Z'],
    ['time', '12:05 am', '00:05:00'],
    ['time', '2024-04-15T17:05:00Z', '13:05:00'],
  ])('reads a %s from %s', (dataType, raw, expected) => {
    const values = Array.isArray(raw) ? [[raw], [expected]] : [raw, expected]
    expect(toRuleValue(values[0], column(dataType), options)).toEqual(values[1])
  })

  it.each([
    ['string', {}],
    ['string', Object.create(null)],
    ['number', '0x10'],
    ['number', true],
    ['date', '2023-02-29'],
    ['date', '2024-13-01'],
    ['date', '20x4-01-01'],
    ['date', '13/04/2024'],
    ['date', 'Room 12 2024'],
    ['dateTime', '2024-04-15T24:30:00Z'],
    ['dateTime', 1e18],
    ['time', '13:60'],
  ])('takes an unreadable %s for a blank: %j', (dataType, raw) => {
    expect(valueReader(column(dataType), options)(raw)).toBeNull()
    expect(() => toRuleValue(raw, column(dataType), options)).toThrow(/column "x"/)
  })

  it('agrees with Date on instants, and with Intl on their local days', () => {
    const dates = fc.date({ min: new Date('1880-01-01'), max: new Date('2200-01-01'), noInvalidDate: true })
    const zones = fc.constantFrom('Europe/London', 'Pacific/Apia', 'Australia/Lord_Howe', 'America/St_Johns')
    const property = fc.property(dates, zones, (date, timeZone) => {
      expect(valueReader(column('dateTime'), options)(date.toISOString())).toBe(+date)
      expect(toRuleValue(date, column('date'), { timeZone })).toBe(
        date.toLocaleDateString('en-CA', { timeZone }),
      )
    })
    fc.assert(property, { seed: 5, numRuns: 500 })
  })

  it('names an unknown time zone', () => {
    expect(() => valueReader(column('date'), { timeZone: 'Mars/Olympus' })).toThrow('"Mars/Olympus"')
  })

  it('shows an ambiguous value as typed, with one warning for cells and conditions together', () => {
    const listening = { ...options, onWarning: vi.fn() }
    expect(createFormatter(column('number'), listening)('1,234', {})).toBe('1,234')
    expect(valueReader(column('number'), listening)('5,678')).toBeNull()
    expect(listening.onWarning.mock.calls).toEqual([[expect.stringMatching(/"x".*"1,234".*`parse`/)]])
  })

  it("applies a column's parse to cells, and not to values of a tree", () => {
    const dayFirst = column('date', { parse: (raw) => raw.split('/').reverse().join('-') })
    expect(toRuleValue(['03/04/2024', '2024-04-03', null], dayFirst, options)).toEqual([
      '2024-04-03',
      '2024-04-03',
      null,
    ])
    const format = createFormatter(column('currency', { parse: (cents) => cents / 100 }), options)
    expect([format(1500, {}), format(15), format(null, {})]).toEqual(['$15.00', '$15.00', ''])
  })
})

describe('formatting', () => {
  it.each([
    [column('number'), 1234.56789, '1,234.56789'],
    [column('number'), 9007199254740993n, '9,007,199,254,740,993'],
    [column('number', { format: { minimumFractionDigits: 8 } }), 1, '1.00000000'],
    [column('currency', { format: { currency: 'EUR' } }), '2.5', '€2.50'],
    [column('percent'), 0.125, '12.5%'],
    [column('date'), '2024-04-15', 'Apr 15, 2024'],
    [column('date', { format: { year: 'numeric' } }), '2024-01-01', '2024'],
    [column('dateTime'), '2024-04-15T03:00:00Z', 'Apr 14, 2024, 11:00:00 PM'],
    [column('time'), '13:05', '1:05:00 PM'],
    [column('date'), new Date(NaN), ''],
    [column('number'), NaN, ''],
  ])('shows %j holding %s as "%s"', (given, raw, expected) => {
    expect(createFormatter(given, options)(raw, {})).toBe(expected)
  })

  it('falls back on the type when a formatter needs the row that a chip lacks', () => {
    const format = createFormatter(
      column('number', { formatter: (value, row) => `${value} ${row.unit}` }),
      options,
    )
    expect([format(1000, { unit: 'kg' }), format(1000)]).toEqual(['1000 kg', '1,000'])
  })
})

describe('fields', () => {
  it('follow paths, prefer a literal key, and do not reach what objects inherit', () => {
    expect([{ a: { b: 1 } }, { 'a.b': 2, a: { b: 1 } }, { a: null }, null].map(fieldReader('a.b'))).toEqual([
      1,
      2,
      undefined,
      undefined,
    ])
    for (const field of ['__proto__', 'constructor.name', 'a.toString'])
      expect(fieldReader(field)({ a: {} })).toBeUndefined()
    expect(fieldReader('constructor')({ constructor: 'Ferrari' })).toBe('Ferrari')
  })

  it('are gathered from many rows', () => {
    expect(
      inferFields([
        { a: 1, b: null },
        { b: { c: new Date() }, d: [], e() {} },
      ]),
    ).toEqual(['a', 'b.c', 'd'])
  })

  it.each([
    [[null, ''], undefined],
    [['10001', '00501'], 'string'],
    [['42', 7], 'number'],
    [[5, 'apple'], 'string'],
    [['true', false], 'boolean'],
    [['2024-04-15', '2001/01/01 00:47'], 'dateTime'],
    [['13:05'], 'time'],
    [['03/04/2024'], 'string'],
    [[...Array(5000).fill(null), ...Array(100).fill(1)], 'number'],
  ])('take a type from their values (%#)', (cells, expected) => {
    expect(
      inferDataType(
        cells.map((x) => ({ x })),
        'x',
      ),
    ).toBe(expected)
  })

  it('take the right types from the films', () => {
    const films = JSON.parse(readFileSync('node_modules/vega-datasets/data/movies.json', 'utf8'))
    const types = ['Title', 'Release Date', 'US DVD Sales', 'Director'].map((field) =>
      inferDataType(films, field),
    )
    expect(types).toEqual(['string', 'date', 'number', 'string'])
  })
})
