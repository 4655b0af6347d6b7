import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runQuery } from '../../query'
import { finish } from '../../query/work'
import { amend, simplest } from './amend'
import { ticksByValue } from './checklist'
import { choiceOf, readChoice, writeChoice } from './choice'
import { rangeWriter } from './shorthand'

const asGroup = (filter) => (filter ? { operator: 'and', operands: [filter] } : undefined)
const kept = (values, filter, column) =>
  runQuery(
    values.map((cell) => ({ cell })),
    { filter: asGroup(filter) },
    { columns: [column] },
  ).rows.map(({ cell }) => cell)

const text = { field: 'cell', dataType: 'string' }
const texts = [null, 'apple', 'Apple', 'äpple', 'banana', 'cherry']
const firstFilter = fc.constantFrom(
  null,
  { field: 'cell', condition: 'contains', value: 'pp' },
  { field: 'cell', condition: 'empty' },
  { field: 'cell', condition: 'in', value: ['APPLE', null] },
  { field: 'cell', condition: 'notIn', value: ['apple'], ignoreCase: false, ignoreAccents: true },
  { field: 'cell', condition: 'notIn', value: ['a\u0308pple', ''], ignoreCase: false },
)
/** For each value: ticked, unticked, or null when it is not listed. */
const visit = fc.array(fc.constantFrom(1, 0, null), { minLength: texts.length, maxLength: texts.length })

test('listed values follow their ticks and the others stay as they were, visit after visit', () => {
  const property = fc.property(firstFilter, fc.array(visit, { maxLength: 5 }), (filter, visits) => {
    for (const wanted of visits) {
      const before = kept(texts, filter, text)
      const values = texts.filter((_, i) => wanted[i] !== null)
      const list = { values, ticks: Uint8Array.from(wanted.filter((tick) => tick !== null)) }
      const shown = finish(ticksByValue(values, asGroup(filter), text, { columns: [text] }))
      let choice = finish(amend(readChoice(asGroup(filter), text), list, shown))
      if (values.length === texts.length) choice = finish(simplest(choice, list))
      filter = writeChoice(choice, text)
      expect(kept(texts, filter, text)).toEqual(
        texts.filter((value, i) => wanted[i] ?? before.includes(value)),
      )
    }
  })
  fc.assert(property, { seed: 5, numRuns: 500 })
})

test.each([
  ['number', (i) => i / 2],
  ['date', (i) => new Date(i * 86_400_000).toISOString().slice(0, 10)],
  ['time', (i) => new Date(i * 1000).toISOString().slice(11, 19)],
])('long runs of a %s column become ranges that keep the same rows', (dataType, valueAt) => {
  const column = { field: 'cell', dataType }
  const values = [null, ...Array.from({ length: 30_000 }, (_, i) => valueAt(i))]
  const ticks = Uint8Array.from(values, (_, i) => +(i < 12_000 || i === 20_000))
  for (const base of [true, false]) {
    const choice = finish(
      amend(choiceOf(base), { values, ticks }, undefined, rangeWriter(column, { columns: [column] })),
    )
    const filter = writeChoice(choice, column)
    expect(JSON.stringify(filter).length).toBeLessThan(600)
    expect(kept(values, filter, column)).toEqual(values.filter((_, i) => ticks[i]))
  }
})

test('with every value listed, a long list gives way to the short one', () => {
  const values = Array.from({ length: 200 }, (_, i) => `v${i}`)
  const list = { values, ticks: Uint8Array.from(values, (_, i) => +(i > 0)) }
  const choice = finish(simplest(finish(amend(choiceOf(false), list)), list))
  expect(writeChoice(choice, text)).toMatchObject({ condition: 'notIn', value: ['v0'] })
})
