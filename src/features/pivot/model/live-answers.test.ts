import fc from 'fast-check'
import { beforeAll, expect, it } from 'vitest'
import { createHistory } from '../../../composables/live/history'
import { groupRule, measure, rounded } from '../../../query/aggregate/aggregate.fixture'
import { loadMending } from '../../../query/aggregate/catch-up'
import { runAggregate } from '../../../query/aggregate/run-aggregate'
import { createEngine } from '../../../query/engine'
import { filter, options, sampleRows } from '../../../query/messy.fixture'
import { finish } from '../../../query/work'
import { liveAnswers } from './live-answers'

beforeAll(loadMending)

it('answers each version of live rows as a fresh query does', () => {
  const pool = sampleRows(60, 9)
  const query = fc.record({
    filter: fc.option(filter, { nil: undefined, freq: 2 }),
    groupBy: fc.array(
      groupRule.map((rule) => ({ ...rule, sortBy: undefined })),
      { maxLength: 3 },
    ),
    measures: fc.array(measure, { maxLength: 3 }),
    take: fc.constantFrom(undefined, undefined, 3),
  })
  const frames = fc.array(
    fc.array(fc.tuple(fc.nat(30), fc.option(fc.nat(59), { freq: 3 })), { maxLength: 8 }),
    {
      minLength: 4,
      maxLength: 6,
    },
  )
  const round = ({ groups, total }) => [total, groups.map((one) => ({ ...one, values: rounded(one.values) }))]
  const property = fc.property(query, frames, (asked, changes) => {
    const history = createHistory(
      pool.slice(0, 20).map((row, id) => ({ ...row, id })),
      'id',
    )
    const answer = liveAnswers()
    for (const frame of changes) {
      for (const [id, pick] of frame) {
        const row = { ...pool[pick ?? 0], id }
        if (!history.get(id)) history.make({ type: 'add', row }, id)
        else history.make(pick === null ? { type: 'delete' } : { type: 'update', values: row }, id)
      }
      const rows = history.merge()
      expect(round(finish(answer(createEngine(rows, options), asked)))).toEqual(
        round(runAggregate(rows, asked, options)),
      )
    }
  })
  fc.assert(property, { seed: 3, numRuns: 60 })
})

it('reads only the rows that have changed', () => {
  let reads = 0
  const given = {
    columns: [
      { field: 'shop', dataType: 'number' },
      { field: 'price', dataType: 'number', value: (row) => (reads++, row.price) },
    ],
  }
  const history = createHistory(
    Array.from({ length: 1000 }, (_, id) => ({ id, shop: id % 2, price: 1 })),
    'id',
  )
  const answer = liveAnswers()
  const query = { groupBy: [{ field: 'shop' }], measures: [{ field: 'price', summary: 'sum' }] }
  const sums = [1, 3, 5].map((id) => {
    history.make({ type: 'update', values: { price: 2 } }, id)
    reads = 0
    return finish(answer(createEngine(history.merge(), given), query)).groups[1].values[0]
  })
  expect([sums, reads]).toEqual([[501, 502, 503], 2])
})
