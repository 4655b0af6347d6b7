import fc from 'fast-check'
import { expect, it } from 'vitest'
import { createFormatter } from './format'
import { formatInput } from './format-input'
import { parseInput } from './input'

const given = (dataType, locale) => [
  { field: 'x', dataType },
  { columns: [], locale, timeZone: 'Pacific/Auckland' },
]

it.each([
  ['string', 'en', ' a ', ' a '],
  ['string', 'en', '', null],
  ['number', 'en', '  ', null],
  ['number', 'fr', '2,5', 2.5],
  ['number', 'fr', '2.5', 2.5],
  ['number', 'fr', '-1 234,5', -1234.5],
  ['number', 'de', '1.234', 1234],
  ['number', 'de', '2.5', undefined],
  ['number', 'en', '2,5', undefined],
  ['number', 'en', '0,500', undefined],
  ['number', 'en', '2.', 2],
  ['number', 'en', '-', undefined],
  ['number', 'en', '12abc', undefined],
  ['number', 'en', '1e999', undefined],
  ['number', 'en-IN', '12,34,567', 1234567],
  ['number', 'de-CH', "1'234.5", 1234.5],
  ['number', 'ar-EG', '١٬٢٣٤٫٥', 1234.5],
  ['number', 'ja', '１２', 12],
  ['percent', 'en', '7', 0.07],
  ['percent', 'fr', '1,1 %', 0.011],
  ['currency', 'en', '($1,200.50)', -1200.5],
  ['currency', 'de', '12,50 €', 12.5],
  ['boolean', 'en', 'TRUE', true],
  ['date', 'en-US', '03/04/2024', '2024-03-04'],
  ['date', 'en-GB', '03/04/2024', '2024-04-03'],
  ['date', 'de', '2024-04-15', '2024-04-15'],
  ['date', 'fr', '15 avril 2024', '2024-04-15'],
  ['date', 'ja', '2024年4月15日', '2024-04-15'],
  ['date', 'en-US', '15/04/2024', undefined],
  ['date', 'en-US', '4/15/24', undefined],
  ['date', 'en-US', 'love', undefined],
  ['date', 'en-US', '2024', undefined],
  ['dateTime', 'en', '2024-04-15T13:05', '2024-04-15T01:05:00.000Z'],
  ['dateTime', 'de', '15.4.2024, 13:05', '2024-04-15T01:05:00.000Z'],
  ['time', 'en', '1:05 pm', '13:05:00'],
  ['time', 'fi', '13.05.30', '13:05:30'],
  ['time', 'fr', '13h05', '13:05:00'],
  ['time', 'en', '13', undefined],
])('reads a %s typed in %s as "%s"', (dataType, locale, text, expected) => {
  expect(parseInput(text, ...given(dataType, locale))).toBe(expected)
})

it('writes values as people and native inputs expect them', () => {
  expect(formatInput(1234.5, ...given('number', 'fr'))).toBe('1234,5')
  expect(formatInput(0.07, ...given('percent', 'en'))).toBe('7')
  expect(formatInput('2024-04-15T01:05:00Z', ...given('dateTime', 'en'))).toBe('2024-04-15T13:05:00')
  expect(formatInput(null, ...given('date', 'en'))).toBe('')
})

it.each([
  'en-US',
  'en-IN',
  'fr',
  'de',
  'de-CH',
  'es',
  'pt-BR',
  'sv',
  'ru',
  'pl',
  'ar-EG',
  'he',
  'hi',
  'bn',
  'ja',
  'ko',
  'zh',
])('reads back what it writes and what cells show in %s', (locale) => {
  const types = fc.constantFrom('number', 'currency', 'percent')
  const property = fc.property(types, fc.integer(), fc.nat(20_000), (dataType, cents, days) => {
    const date = new Date(days * 86_400_000).toISOString().slice(0, 10)
    for (const [value, type] of [
      [cents / 100, dataType],
      [date, 'date'],
    ]) {
      const rest = given(type, locale)
      expect(parseInput(formatInput(value, ...rest), ...rest)).toBe(value)
      expect(parseInput(createFormatter(...rest)(value), ...rest)).toBe(value)
    }
  })
  fc.assert(property, { seed: 8, numRuns: 60 })
})
