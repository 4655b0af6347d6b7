import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readAll } from './read-source'
import { failOnce, generated, numbered, pause, watched } from './remote.fixture'
import { createRowLoader } from './row-loader'
import { toSettings } from './settings'

function open(source, options = {}) {
  const loader = createRowLoader({ source, query: {} }, toSettings(options), { keyOf: (row) => row.id })
  async function show(start, end, ahead = 0) {
    loader.want({ range: { start, end }, around: { start, end: end + ahead } }, true)
    await loader.settled()
    return numbered(end - start, start).flatMap(({ id }) => loader.rowAt(id)?.id ?? [])
  }
  return { loader, show }
}

const ids = (rows) => rows.map(({ id }) => id)
const live = (rows, withTotal) =>
  watched({
    load: async ({ skip, take }) => ({
      rows: rows.slice(skip, skip + take),
      total: withTotal ? rows.length : undefined,
    }),
  })

test('gives the right rows whatever the cap, the stated total and the way they are scrolled through', async () => {
  const scenario = fc.record({
    count: fc.nat(400),
    cap: fc.integer({ min: 1, max: 80 }),
    excess: fc.option(fc.oneof(fc.constant(0), fc.nat(500)), { nil: undefined, freq: 3 }),
    chunkSize: fc.integer({ min: 1, max: 50 }),
    batchSize: fc.integer({ min: 1, max: 100 }),
    cacheSize: fc.nat(100),
    views: fc.array(fc.tuple(fc.nat(500), fc.integer({ min: 1, max: 40 }), fc.nat(30), fc.boolean())),
  })
  const property = fc.asyncProperty(scenario, async ({ count, cap, excess, views, ...options }) => {
    const source = generated(count, { cap, total: excess === undefined ? undefined : count + excess })
    source.before = () => expect(source.requests.length).toBeLessThan(3000)
    const { loader, show } = open(source, options)
    for (const [start, size, ahead, refreshes] of views) {
      if (refreshes) void loader.refresh()
      expect(await show(start, start + size, ahead)).toEqual(
        ids(numbered(Math.min(size, count - start), start)),
      )
      expect(loader.error).toBeUndefined()
      if (start + size > count && start < count + (excess ?? Infinity)) expect(loader.total).toBe(count)
    }
    loader.stop()
  })
  await fc.assert(property, { seed: 6, numRuns: 400 })
})

test('drops the farthest rows to stay within the cache size, and does not ask again for the others', async () => {
  const source = generated(10_000)
  const { loader, show } = open(source, { cacheSize: 300 })
  for (const start of [0, 9000, 1000, 1100, 1000]) await show(start, start + 20)
  expect(loader.loaded()).toEqual([
    [0, 100],
    [1000, 1200],
  ])
  expect(source.requests).toHaveLength(4)
})

test('finds the end of a million rows in a few requests when the total is an estimate', async () => {
  const source = generated(612_345, { total: 1_000_000 })
  const { loader, show } = open(source)
  await show(999_980, 1_000_000)
  expect(loader.total).toBe(612_345)
  expect(source.requests.length).toBeLessThan(20)
})

test.each([true, false])(
  'a row that is added above the view shows no row twice (total: %s)',
  async (withTotal) => {
    const rows = numbered(300)
    const { show } = open(live(rows, withTotal))
    await show(80, 100)
    rows.unshift({ id: -1 })
    expect(await show(95, 105)).toEqual(ids(rows.slice(95, 105)))
    expect(await show(0, 3)).toEqual([-1, 0, 1])
  },
)

test('follows a total that shrinks', async () => {
  const rows = numbered(300)
  const { loader, show } = open(live(rows, true))
  await show(0, 20)
  rows.splice(0, 150)
  expect([await show(280, 300), loader.total, await show(0, 2)]).toEqual([[], 150, [150, 151]])
})

test('comes to rest when the total is another in every answer', async () => {
  let total = 1000
  const source = watched({
    load: async ({ skip }) => ({ rows: numbered(Math.min(10, 500 - skip), skip), total: total++ }),
  })
  const { show } = open(source)
  expect(await show(0, 40)).toHaveLength(40)
  await pause(20)
  expect(source.requests.length).toBeLessThan(10)
  expect(await show(900, 920)).toEqual([])
  expect(source.requests.length).toBeLessThan(40)
})

test('a failure to fetch ahead shows no error, and the rows are asked for again once they are wanted', async () => {
  const source = generated(1000)
  const { loader, show } = open(source)
  await show(0, 20)
  failOnce(source)
  for (const start of [40, 50, 60]) {
    await show(start, start + 20, 50)
    await pause()
  }
  expect([loader.error, source.requests.length]).toEqual([undefined, 2])
  expect(await show(99, 101)).toEqual([99, 100])
})

test.each([
  [[], '{ rows, total? }'],
  [{ rows: [], total: 'many' }, 'whole number from 0, not many'],
])('names what is wrong with the answer %j', async (answer, message) => {
  const { loader, show } = open({ load: async () => answer })
  await show(0, 10)
  expect(loader.error.message).toContain(message)
})

test('reads a total that a driver gives as text', async () => {
  const { loader, show } = open(generated(7, { total: '7' }))
  await show(0, 10)
  expect(loader.total).toBe(7)
})

test('all rows are read from a source that caps its answers, until that is aborted', async () => {
  const source = generated(95, { cap: 10, total: undefined })
  expect(await readAll({ source, query: {} }, { batchSize: 30 })).toEqual(numbered(95))

  const controller = new AbortController()
  source.requests.length = 0
  source.before = ({ skip }) => skip && controller.abort()
  const reading = readAll({ source, query: {} }, { batchSize: 30, signal: controller.signal })
  await expect(reading).rejects.toMatchObject({ name: 'AbortError' })
  expect(source.requests).toHaveLength(2)
})
