import { expect, test } from 'vitest'
import { databases } from './fuzz/databases'
import { fuzz } from './fuzz/fuzz'

test('the fuzzer finds a planted mistake, and shrinks it to one rule and one row', async () => {
  const { source, limits } = await databases.sqlite()
  const mistaken = (more) => {
    const real = source(more)
    const load = (query) => real.load(JSON.parse(JSON.stringify(query).replaceAll('endsWith', 'contains')))
    return { load, distinct: real.distinct, aggregate: (query) => real.aggregate(query) }
  }
  expect(await fuzz({ source, limits }, { count: 300, seed: 1 })).toEqual({ count: 300, differences: [] })

  const { differences } = await fuzz({ source: mistaken, limits }, { count: 300, seed: 1 })
  const [{ request, rows }] = differences
  expect(request.query.filter.operands).toMatchObject([{ condition: 'endsWith' }])
  expect(rows).toHaveLength(1)
})
