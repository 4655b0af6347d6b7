import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { readAll } from '../composables/remote/read-source'
import { numbered } from '../composables/remote/remote.fixture'
import { createRowLoader } from '../composables/remote/row-loader'
import { toSettings } from '../composables/remote/settings'
import { pageSource } from './page-source'
import { listen } from './server.fixture'

const pageOf = (rows, page, size) => rows.slice((page - 1) * size, page * size)

function open(source, options = {}) {
  const loader = createRowLoader({ source, query: {} }, toSettings(options), { keyOf: (row) => row.id })
  async function show(start, end) {
    loader.want({ range: { start, end }, around: { start: Math.max(0, start - 50), end: end + 50 } }, true)
    await loader.settled()
    return numbered(end - start, start).flatMap(({ id }) => loader.rowAt(id) ?? [])
  }
  return { loader, show }
}

/** Its pages arrive when the test says so. */
function held(options = {}) {
  const calls = []
  const load = (request, signal) =>
    new Promise((resolve) =>
      calls.push({ ...request, signal, answer: (rows = numbered(10)) => resolve({ rows, total: 10 }) }),
    )
  return { calls, source: pageSource({ pageSize: 10, load, ...options }) }
}

test.each([{}, { batchSize: 100 }])(
  'a jump to row 390 over HTTP shows the right rows (%j)',
  async (options) => {
    const rows = numbered(2000)
    const { origin, requests } = await listen(({ url }) => {
      const { searchParams } = new URL(url)
      const size = Math.min(100, +searchParams.get('per_page'))
      return Response.json({ rows: pageOf(rows, +searchParams.get('page'), size), total: rows.length })
    })
    const get = async (page, size, signal) =>
      (await fetch(`${origin}/?page=${page}&per_page=${size}`, { signal })).json()
    const paged = pageSource({
      pageSize: 100,
      load: ({ page, pageSize }, signal) => get(page, pageSize, signal),
    })
    const byHand = { load: ({ skip, take }, signal) => get(Math.floor(skip / take) + 1, take, signal) }
    for (const source of [paged, byHand]) {
      requests.length = 0
      const { loader, show } = open(source, options)
      expect(await show(387, 404)).toEqual(rows.slice(387, 404))
      expect(requests.map(({ url }) => url.search)).toEqual(['?page=4&per_page=100', '?page=5&per_page=100'])
      loader.stop()
    }
    expect(await readAll({ source: paged, query: {} }, { batchSize: 5000 })).toEqual(rows)
  },
)

test('any range is right, or is refused when the server has pages of another size', async () => {
  const scenario = fc.record({
    count: fc.nat(120),
    pageSize: fc.integer({ min: 1, max: 30 }),
    realSize: fc.option(fc.integer({ min: 1, max: 30 }), { freq: 2 }),
    hasTotal: fc.boolean(),
    skip: fc.nat(140),
    take: fc.option(fc.nat(140), { nil: undefined }),
  })
  const property = fc.asyncProperty(scenario, async ({ count, pageSize, realSize, hasTotal, skip, take }) => {
    const rows = numbered(count)
    const size = Math.min(pageSize, realSize ?? pageSize)
    const load = async ({ page }) => ({ rows: pageOf(rows, page, size), total: hasTotal ? count : undefined })
    const result = await pageSource({ pageSize, load })
      .load({ skip, take })
      .catch((error) => error)
    if (result instanceof Error)
      expect([size < pageSize, result.message]).toEqual([true, expect.stringContaining('`pageSize`')])
    else
      expect([result.rows, result.total ?? count]).toEqual([rows.slice(skip, skip + (take ?? count)), count])
  })
  await fc.assert(property, { seed: 45, numRuns: 1500 })
})

test('an adapter that works out the page from `skip` and `take` is always right', async () => {
  const scenario = fc.record({
    count: fc.nat(600),
    excess: fc.option(fc.oneof(fc.constant(0), fc.nat(500))),
    chunkSize: fc.integer({ min: 1, max: 120 }),
    batchSize: fc.integer({ min: 1, max: 300 }),
    cacheSize: fc.nat(300),
    views: fc.array(fc.tuple(fc.nat(700), fc.integer({ min: 1, max: 60 })), { maxLength: 5 }),
  })
  const property = fc.asyncProperty(scenario, async ({ count, excess, views, ...options }) => {
    const rows = numbered(count)
    const total = excess === null ? undefined : count + excess
    const source = {
      load: async ({ skip, take }) => ({ rows: pageOf(rows, Math.floor(skip / take) + 1, take), total }),
    }
    const { loader, show } = open(source, options)
    for (const [start, size] of views) {
      const end = start + size
      expect(await show(start, end)).toEqual(rows.slice(start, end))
      expect(await readAll({ source, query: {} }, { ...options, start, end })).toEqual(rows.slice(start, end))
    }
    loader.stop()
    expect(await readAll({ source, query: {} }, options)).toEqual(rows)
  })
  await fc.assert(property, { seed: 45, numRuns: 150 })
})

test('a short page ends the rows, also where the server refuses or repeats pages past the end', async () => {
  const load = vi.fn(async ({ page }) => ({ rows: pageOf(numbered(25), page, 10) }))
  expect((await pageSource({ pageSize: 10, load }).load({ take: 100 })).total).toBe(25)
  expect(load).toHaveBeenCalledTimes(3)
  const refusing = async ({ page }) => (page > 1 ? Promise.reject(new Error('404')) : { rows: numbered(3) })
  for (const load of [refusing, async () => ({ rows: numbered(3) })])
    expect(await pageSource({ pageSize: 10, load }).load({})).toEqual({ rows: numbered(3), total: 3 })
})

test('names what is wrong', async () => {
  const answering = (answer) => pageSource({ pageSize: 10, load: async () => answer }).load({})
  await expect(answering({ rows: numbered(11) })).rejects.toThrow('11 rows for page 1, but `pageSize` is 10')
  await expect(answering([])).rejects.toThrow('{ rows, total? }')
  expect(() => pageSource({ pageSize: 0, load() {} })).toThrow('pageSize')
})

test('a page is shared while it is under way, and aborted when nobody waits for it', async () => {
  const { source, calls } = held()
  const controllers = [new AbortController(), new AbortController()]
  const loads = controllers.map(({ signal }, skip) =>
    source.load({ skip, take: 2 }, signal).catch(({ name }) => name),
  )
  controllers[0].abort()
  expect([await loads[0], calls.length, calls[0].signal.aborted]).toEqual(['AbortError', 1, false])
  controllers[1].abort()
  expect([await loads[1], calls[0].signal.aborted]).toEqual(['AbortError', true])

  for (let visitor = 0; visitor < 2; visitor++) void source.load({}, undefined, { serverFetch: fetch })
  expect(calls).toHaveLength(3)
})

test('no page from before a save or a refresh is used after it', async () => {
  const { source, calls } = held({ save: async () => ({ rows: [] }), distinct: async (field) => [field] })
  void source.load({})
  await source.save([])
  void source.load({})
  const { loader, show } = open(source)
  const shown = show(0, 1)
  expect(calls).toHaveLength(2)
  void loader.refresh()
  calls[1].answer()
  calls[2].answer(numbered(10, 50))
  expect([await shown, await source.distinct('name', {})]).toEqual([numbered(1, 50), ['name']])
})
