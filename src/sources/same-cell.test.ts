import { expect, test } from 'vitest'
import { cellComparer } from './same-cell'

class Code {
  #text
  constructor(text) {
    this.#text = text
  }
  toString() {
    return this.#text
  }
}
function ring(name) {
  const node = { name, next: {} }
  node.next = node
  return node
}
const isSame = (dataType, a, b) => {
  const compare = cellComparer({ field: 'cell', dataType }, { columns: [], timeZone: 'America/New_York' })
  return [compare(a, b), compare(b, a)]
}

test.each([
  ['string', '', undefined],
  ['string', 1941, '1941'],
  ['number', NaN, null],
  ['number', ' 19.90', 19.9],
  ['number', -0, '0.0'],
  ['number', 1e21, 10n ** 21n],
  ['number', Infinity, 'Infinity'],
  ['number', 'n/a', 'n/a'],
  ['boolean', 1, true],
  ['date', new Date('2024-04-15'), '2024-04-15'],
  ['date', new Date('2024-04-15T04:00Z'), '2024-04-15'],
  ['dateTime', 5000, new Date(5000)],
  ['time', '13:05', '13:05:00'],
  [undefined, { a: new Date(0), b: [5n], c: undefined }, { b: ['5'], a: '1970-01-01T00:00:00.000Z' }],
  [undefined, ring('a'), ring('a')],
])('in a %s column, %o is %o', (dataType, a, b) => {
  expect(isSame(dataType, a, b)).toEqual([true, true])
})

test.each([
  ['string', '\u00e9', 'e\u0301'],
  ['string', ' ', null],
  ['string', ['a, b'], ['a', 'b']],
  [undefined, '01067', '1067'],
  ['number', 0, null],
  ['number', 'n/a', null],
  ['number', 'n/a', 'none'],
  ['number', 2n ** 53n + 1n, 2 ** 53],
  ['number', '0.10000000000000000001', '0.10000000000000000002'],
  ['boolean', false, null],
  ['date', '2024-04-15T00:00:00Z', '2024-04-14'],
  [undefined, { a: 1 }, { a: '1' }],
  [undefined, {}, null],
  [undefined, [null], []],
  [undefined, new Set([1]), new Set([2])],
  [undefined, new Code('a'), new Code('b')],
  [undefined, ring('a'), ring('b')],
])('in a %s column, %o is not %o', (dataType, a, b) => {
  expect(isSame(dataType, a, b)).toEqual([false, false])
})
