import fc from 'fast-check'
import { expect, it } from 'vitest'
import { withDataTypes } from './infer'
import { toRuleValue } from './values'
import { writeCell } from './write-cell'

function settled(dataType, cells, timeZone = 'America/New_York') {
  const rows = cells.map((x) => ({ x }))
  const options = withDataTypes(rows, { columns: [{ field: 'x', dataType }], timeZone, onWarning() {} })
  return [options.columns[0], options] as const
}

const cases = [
  ['number', 5, 2.5, 2.5],
  ['number', 5, '1254071346418286655', '1254071346418286655'],
  ['number', 5n, 7, 7n],
  ['number', 5n, 2.5, 2.5],
  ['number', 5n, '1254071346418286655', 1254071346418286655n],
  ['number', '42', -1234.5, '-1234.5'],
  ['number', '007', 12, '012'],
  ['number', '1.234,5', 9876543.21, '9.876.543,21'],
  ['number', '1\u202f234,5\u00a0€', 20000, '20\u202f000,0\u00a0€'],
  ['number', '12,34,567', 98765432, '9,87,65,432'],
  ['currency', '$1,200.00', -5000.5, '-$5,000.50'],
  ['currency', '(45.00)', -7, '(7.00)'],
  ['currency', '(45.00)', 7, '7.00'],
  ['percent', '12%', 0.07, '7%'],
  ['number', '−5', -6, '−6'],
  ['number', '１２', 305, '３０５'],
  ['number', 'N/A', 3, 3],
  ['date', '15/04/2024', '2025-01-02', '02/01/2025'],
  ['date', '4/15/2024 1:05 PM', '2025-01-02', '1/2/2025 1:05 PM'],
  ['date', '04/04/2024', '2025-01-20', '2025-01-20'],
  ['date', '20240415', '2025-01-02', '20250102'],
  ['date', '/Date(1713139200000)/', '2024-04-16', '/Date(1713225600000)/'],
  ['date', '2024-04-15T00:00:00.000Z', '2025-01-02', '2025-01-02T00:00:00.000Z'],
  ['date', '2024-04-15 13:05', '2025-01-02', '2025-01-02 13:05'],
  ['date', 'Jun 12 1998', '2025-01-02', 'Jan 2 2025'],
  ['date', 'Friday, June 12, 1998', '2025-01-02', 'Thursday, January 2, 2025'],
  ['date', '02-JUN-1998', '2025-01-03', '03-JAN-2025'],
  ['date', new Date('2024-04-15T13:05-04:00'), '2025-01-02', new Date('2025-01-02T13:05-05:00')],
  ['date', Date.UTC(2024, 3, 15), '2025-01-02', Date.UTC(2025, 0, 2)],
  ['dateTime', '2024-04-15 13:05', '2025-01-02T14:30:00.000Z', '2025-01-02 09:30'],
  ['dateTime', '2024-04-15 13:05', '2025-01-02T14:30:15.000Z', '2025-01-02T14:30:15.000Z'],
  ['dateTime', '2024-04-15T13:05:00+02:00', '2025-01-02T14:30:00.000Z', '2025-01-02T16:30:00+02:00'],
  ['dateTime', '4/15/2024 1:05 PM', '2025-01-02T05:30:00.000Z', '1/2/2025 12:30 AM'],
  ['dateTime', '1713139200000', '2024-04-16T00:00:00.000Z', '1713225600000'],
  ['time', '1:05 pm', '09:30:00', '9:30 am'],
  ['time', '13:05', '09:30:00', '09:30'],
  ['time', new Date('2024-04-15T13:05-04:00'), '09:30:00', new Date('2024-04-15T09:30-04:00')],
  ['boolean', 'yes', false, 'no'],
  ['boolean', 'No', true, 'Yes'],
  ['boolean', 'N', true, 'Y'],
  ['boolean', 'TRUE', false, 'FALSE'],
  ['boolean', 1, false, 0],
  ['boolean', true, false, false],
  ['string', 1941, '1942', 1942],
  ['string', 1941, '01067', '01067'],
  ['string', 1941, '1254071346418286655', '1254071346418286655'],
  ['string', '10115', '75001', '75001'],
  ['date', undefined, '2025-01-02', '2025-01-02'],
] as const

it.each(cases)('writes in a %s column like %s: %s', (dataType, example, value, expected) => {
  expect(writeCell(value, example, ...settled(dataType, [example]))).toEqual(expected)
})

it("takes the column's spelling where the example does not show it, and never settles an open one", () => {
  expect(writeCell(2.5, '42', ...settled('number', ['42', '7,5']))).toBe('2,5')
  expect(writeCell(2000, '1.000', ...settled('number', ['1.000', '7,5']))).toBe('2.000')
  expect(writeCell(2.5, '42', ...settled('number', ['42', '1,234']))).toBe(2.5)
  expect(writeCell('2025-01-02', '03/04/2024', ...settled('date', ['03/04/2024', '04/15/2024']))).toBe(
    '01/02/2025',
  )
})

it('reads back as the same value, also once the written cell is part of the sample', () => {
  const instants = fc.date({ min: new Date('1950-01-01'), max: new Date('2100-01-01'), noInvalidDate: true })
  const iso = instants.map((date) => date.toISOString())
  const number = fc.oneof(
    fc.integer(),
    fc.integer().map((cents) => cents / 1000),
    fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((value) => value + 0),
    fc.bigInt({ min: 10n ** 22n, max: 10n ** 30n }).map(String),
  )
  const values = {
    date: iso.map((text) => text.slice(0, 10)),
    dateTime: fc.oneof(
      iso,
      iso.map((text) => `${text.slice(0, 17)}00.000Z`),
    ),
    time: fc.oneof(
      iso.map((text) => text.slice(11, 19)),
      iso.map((text) => `${text.slice(11, 17)}00`),
    ),
    boolean: fc.boolean(),
    string: fc.oneof(fc.string({ minLength: 1 }), fc.double().map(String)),
  }
  const edits = fc
    .constantFrom(...cases)
    .chain(([type, example]) => fc.tuple(fc.constant(type), fc.constant(example), values[type] ?? number))
  const zones = fc.constantFrom('UTC', 'America/Sao_Paulo', 'Pacific/Auckland', 'Asia/Kathmandu')
  const property = fc.property(edits, zones, ([type, example, value], zone) => {
    const cell = writeCell(value, example, ...settled(type, [example], zone))
    expect(toRuleValue(cell, ...settled(type, [example], zone))).toBe(value)
    expect(toRuleValue(cell, ...settled(type, [example, cell], zone))).toBe(value)
  })
  fc.assert(property, { seed: 14, numRuns: 3000 })
})
