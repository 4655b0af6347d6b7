import { expect, test } from 'vitest'
import { readDistinct, readMatching } from './grid-reads'
import { columns, contains, generated, numbered, tableOf } from './remote.fixture'

const { signal } = new AbortController()

test('distinct values are capped, and say when there are more', async () => {
  const reading = { source: tableOf(numbered(4)), query: {} }
  expect(await readDistinct(reading, 'id', { columns }, 3, signal)).toEqual({
    values: [0, 1, 2],
    truncated: true,
  })
  expect((await readDistinct(reading, 'id', { columns }, 4, signal)).truncated).toBe(false)
})

test('distinct values are spelled as in a filter', async () => {
  const source = { distinct: async () => [null, '', new Date('2024-04-15T12:00Z')] }
  const options = { columns: [{ field: 'day', dataType: 'date' }], timeZone: 'UTC' }
  expect((await readDistinct({ source, query: {} }, 'day', options, 9, signal)).values).toEqual([
    null,
    '2024-04-15',
  ])
})

test('a source without distinct is told of the way out', async () => {
  const reading = readDistinct({ source: generated(1), query: {} }, 'id', { columns }, 9, signal)
  await expect(reading).rejects.toThrow('uniqueColumnValuesStrategy')
})

test('rows by key match the filter and keep the order, across several requests', async () => {
  const source = tableOf(numbered(1000))
  const query = { filter: contains('00'), sorting: [{ field: 'name', direction: 'desc' }] }
  const keys = numbered(350).map(({ id }) => id)
  const rows = await readMatching({ source, query }, 'id', keys, { columns }, 5000)
  expect([rows.map(({ id }) => id), source.requests.length]).toEqual([[300, 200, 100], 4])
})
