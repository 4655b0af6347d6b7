import { describe, expect, it, vi } from 'vitest'
import { settleColumns, withDataTypes } from './infer'
import { runQuery } from './run-query'
import { spell, valueReader } from './values'

const rowsOf = (cells) => cells.map((x) => ({ x }))
const optionsOf = (dataType, more?) => ({
  columns: [{ field: 'x', dataType, ...more }],
  timeZone: 'America/New_York',
  onWarning: vi.fn(),
})

function readWith(options, cells) {
  const [column] = options.columns
  const read = valueReader(column, options)
  return cells.map((cell) => (read(cell) === null ? null : spell(read(cell), column.dataType)))
}
const read = (dataType, cells, more?) =>
  readWith(withDataTypes(rowsOf(cells), optionsOf(dataType, more)), cells)

describe('a declared column', () => {
  it.each([
    ['number', ['1,234.50', '$1,200.00', '(45.00)', '1,234'], [1234.5, 1200, -45, 1234]],
    [
      'number',
      ['1.234,5', '2,5', '1.000', ' -1.000 ', '1,234', 1.234],
      [1234.5, 2.5, 1000, -1000, 1.234, 1.234],
    ],
    [
      'number',
      ['1 234', '1\u00a0234', "1'234", '−5', '１２', '45-', '7%'],
      [1234, 1234, 1234, -5, 12, -45, 0.07],
    ],
    ['number', ['12,34,567', '١٬٢٣٤٫٥', '1,000'], [1234567, 1234.5, 1000]],
    ['currency', ['-R$ 5,50', '5,50 €', 'EUR -3', '12 kr', '($7)', '1,5E+03'], [-5.5, 5.5, -3, 12, -7, 1500]],
    ['number', ['1.000', '1,234', '€1.000'], [1, null, null]],
    ['number', ['1,234.50', '2,5', '1.000', '2.5', '7 000'], [null, null, null, 2.5, 7000]],
    [
      'number',
      ['ABC123', '10²', '50¢', '1,23,4', '(5', '-5-', '1-2', '$5%', '5 kg', '$', '1$2'],
      Array(11).fill(null),
    ],
    ['date', ['15/04/2024', '03/04/2024', '1.2.2024'], ['2024-04-15', '2024-04-03', '2024-02-01']],
    ['date', ['4/15/2024 11:05 PM', '03/04/2024'], ['2024-04-15', '2024-03-04']],
    [
      'date',
      ['03/04/2024', '04/04/2024', '20240415', '31/02/2024', '15/04/24'],
      [null, '2024-04-04', '2024-04-15', null, null],
    ],
    ['date', ['15/04/2024', '04/15/2024', '2024-04-15'], [null, null, '2024-04-15']],
    [
      'dateTime',
      ['4/15/2024 1:05 PM', '/Date(1713139200000+0200)/'],
      ['2024-04-15T17:05:00.000Z', '2024-04-15T00:00:00.000Z'],
    ],
    [
      'date',
      [
        '2024-04-15T00:00:00Z',
        new Date('2024-04-15'),
        1713139200000,
        '/Date(1713139200000)/',
        '2024-04-15 09:00',
      ],
      Array(5).fill('2024-04-15'),
    ],
    ['date', ['2024-04-15T00:00:00Z', '2024-04-15T12:00:00Z'], ['2024-04-14', '2024-04-15']],
    ['boolean', ['yes', 'N', ' t ', 'F', 'Y', 'No', 'maybe'], [true, false, true, false, true, false, null]],
  ])('of type %s reads %j', (dataType, cells, expected) => {
    expect(read(dataType, cells)).toEqual(expected)
  })

  it('reads a percent sign as a unit where the column counts in percent', () => {
    expect(read('number', ['12%'], { format: { style: 'unit', unit: 'percent' } })).toEqual([12])
  })

  it('reads a cell from outside the sample only where that agrees with the sample', () => {
    const beside = (dataType, sample, cell) =>
      readWith(withDataTypes(rowsOf(sample), optionsOf(dataType)), [cell])[0]
    expect(beside('date', ['15/04/2024'], '04/15/2024')).toBeNull()
    expect(beside('date', ['2024-04-15'], '04/15/2024')).toBe('2024-04-15')
    expect(beside('number', ['1.000'], '2,5')).toBeNull()
    expect(beside('number', [5], '2,5')).toBe(2.5)
  })

  it('keeps its spelling when the row that settled it is gone', () => {
    const earlier = withDataTypes(rowsOf(['2,5', '1.000']), optionsOf('number'))
    expect(readWith(settleColumns(rowsOf(['1.000']), optionsOf('number'), earlier), ['1.000'])).toEqual([
      1000,
    ])
  })

  it('is filtered and sorted in its spelling, with one warning for what it cannot read', () => {
    const options = optionsOf('number')
    const filter = { operator: 'and', operands: [{ field: 'x', condition: 'greaterThan', value: 2 }] }
    const query = { filter, sorting: [{ field: 'x', direction: 'asc' }] }
    const rows = rowsOf(['1.234,5', 'N/A', '2,5', '1.000', '1,5', 'none', ' ', NaN])
    expect(runQuery(rows, query, options).rows).toEqual(rowsOf(['2,5', '1.000', '1.234,5']))
    expect(options.onWarning.mock.calls).toEqual([[expect.stringMatching(/"x".*"N\/A".*`parse`/)]])
  })
})

it('a column whose type is inferred reads no more than the plain forms', () => {
  expect(read(undefined, ['1,234.50', '2,5'])).toEqual(['1,234.50', '2,5'])
  expect(read(undefined, [...Array(19).fill('1.000'), '2,5'])).toEqual([...Array(19).fill(1), null])
})
