import fc from 'fast-check'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createEngine } from '../../engine'
import { filter, options, sampleRows, sorting } from '../../messy.fixture'
import { finish } from '../../work'
import { groupRule, measure, rounded } from '../aggregate.fixture'
import { groupRows } from '../group-model'
import mendGroups from './mend-groups'

/** `edits` maps row numbers to new rows, or to null for those that go. */
function change(before, edits, added = []) {
  const numbers = [...edits.keys()].filter((number) => number < before.length).sort((a, b) => a - b)
  const removed = numbers.filter((number) => !edits.get(number))
  const changed = numbers.filter((number) => edits.get(number))
  const kept = before.map((row, number) => (edits.has(number) ? edits.get(number) : row)).filter(Boolean)
  return {
    before,
    after: [...kept, ...added],
    removed: Uint32Array.from(removed),
    changedFrom: Uint32Array.from(changed),
    changedTo: Uint32Array.from(changed, (number) => number - removed.filter((gone) => gone < number).length),
    firstAdded: kept.length,
  }
}

function afresh(rows, query, given = options) {
  const { model, work } = groupRows(createEngine(rows, given), query)
  finish(work)
  return model
}

function contents({ total, order, levels }, round = (values) => values) {
  const groups = levels.map(({ firsts, starts, keyOf, valuesOf, find }) =>
    [...starts.subarray(1)].map((end, group) => {
      const parent = firsts.findLastIndex((first) => first <= group)
      return [parent, end, keyOf(group), round(valuesOf(group)), find(parent, keyOf(group))]
    }),
  )
  return { total, order: [...order], groups }
}

it('ends any run of changes to messy rows with the groups of a fresh query, and leaves earlier models alone', () => {
  const pool = sampleRows(200, 5)
  const row = fc.constantFrom(...pool)
  const step = fc.tuple(
    fc.array(fc.tuple(fc.nat(45), fc.option(row, { freq: 3 })), { maxLength: 14 }),
    fc.array(row, { maxLength: 4 }),
  )
  const query = fc.record({
    filter: fc.option(filter, { nil: undefined, freq: 2 }),
    sorting,
    groupBy: fc.array(groupRule, { minLength: 1, maxLength: 3 }),
    measures: fc.array(measure, { maxLength: 4 }),
  })
  const labels = [true, false].map((value) => ({ value, label: value ? 'A yes' : 'B no' }))
  const withLookup = {
    ...options,
    columns: options.columns.map((one) => (one.field === 'active' ? { ...one, options: labels } : one)),
  }
  const steps = fc.array(step, { minLength: 3, maxLength: 8 })
  const size = fc.constantFrom(0, 3, 40, 40)
  const property = fc.property(query, steps, size, fc.boolean(), (asked, changes, count, hasLookup) => {
    const given = hasLookup ? withLookup : options
    let rows = pool.slice(0, count)
    const models = [afresh(rows, asked, given)]
    const expected = [contents(models[0], rounded)]
    for (const [edits, added] of changes) {
      const delta = change(rows, new Map(edits), added)
      rows = delta.after
      models.push(finish(mendGroups(models.at(-1), delta, given)))
      expected.push(contents(afresh(rows, asked, given), rounded))
    }
    expect(models.map((model) => model && contents(model, rounded))).toEqual(expected)
  })
  fc.assert(property, { seed: 22, numRuns: 60 })
})

const prices = { columns: ['shop', 'price'].map((field) => ({ field, dataType: 'number' })) }
const byShop = {
  groupBy: [{ field: 'shop' }],
  measures: ['sum', 'average', 'min', 'max'].map((summary) => ({ field: 'price', summary })),
}

it('keeps every digit of sums of money, and reads hardly more rows than have changed', () => {
  let [seed, reads] = [1, 0]
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below
  const newRow = () => ({ shop: random(5), price: random(10_000_000) / 100 })
  const counting = {
    columns: [prices.columns[0], { ...prices.columns[1], value: (row) => (reads++, row.price) }],
  }
  let rows = Array.from({ length: 5000 }, newRow)
  let model = afresh(rows, byShop, counting)
  reads = 0
  for (let frame = 0; frame < 100; frame++) {
    const delta = change(rows, new Map(Array.from({ length: 20 }, () => [random(5000), newRow()])))
    ;[rows, model] = [delta.after, finish(mendGroups(model, delta, counting))]
  }
  expect(reads).toBeLessThan(15_000)
  expect(contents(model)).toEqual(contents(afresh(rows, byShop, prices)))
})

it.each([[[1e300, 1e200]], [[Infinity, -Infinity]], [[1.7e308, 1.7e308]]])(
  'has the sum of the small amounts again once %j have gone',
  (large) => {
    const rows = [...large, 0.1, 0.2, 7].map((price) => ({ shop: 1, price }))
    const delta = change(rows, new Map([0, 1].map((number) => [number, null])))
    const model = finish(mendGroups(afresh(rows, byShop, prices), delta, prices))
    expect(model.levels[0].valuesOf(0)).toEqual([7.3, 7.3 / 3, 0.1, 7])
  },
)

it('asks for a fresh start after midnight, after a change in place, and for a model that is used up', () => {
  const given = { columns: [...prices.columns, { field: 'day', dataType: 'date' }], timeZone: 'UTC' }
  const rows = [1, 2].map((shop) => ({ shop, price: 1, day: '2024-05-01' }))
  const delta = change(rows, new Map([[0, null]]))
  const mend = (model, by = delta) => finish(mendGroups(model, by, given))

  const once = mend(afresh(rows, byShop, given))
  const next = change(delta.after, new Map(), [rows[0]])
  expect([mend(once, next).total, mend(once, next)]).toEqual([2, undefined])

  vi.useFakeTimers({ now: new Date('2024-05-01T23:59:00Z'), toFake: ['Date'] })
  onTestFinished(() => vi.useRealTimers())
  const today = { ...byShop, filter: { operator: 'and', operands: [{ field: 'day', condition: 'today' }] } }
  const [first, second] = [afresh(rows, today, given), afresh(rows, today, given)]
  expect(mend(first).total).toBe(1)
  vi.setSystemTime(new Date('2024-05-02T00:01:00Z'))
  expect(mend(second)).toBeUndefined()

  const model = afresh(rows, byShop, given)
  rows[0].shop = 2
  expect(mend(model)).toBeUndefined()
})
