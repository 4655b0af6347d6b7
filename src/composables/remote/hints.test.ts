import initSqlJs from 'sql.js'
import { beforeAll, expect, test } from 'vitest'
import { arraySource, httpSource, serveSource, sqliteDriver, sqlSource } from 'vue-winnow/sources'
import { readAll, readBatches } from './read-source'
import { columns, numbered, pause } from './remote.fixture'
import { createRowLoader } from './row-loader'
import { toSettings } from './settings'

let SQL
beforeAll(async () => void (SQL = await initSqlJs()))

/** The browser's end of a server. `before` may hold up or fail a request. */
function over(handle) {
  const link = { messages: [], before: undefined }
  async function fetch(url, init) {
    link.messages.push(JSON.parse(init.body))
    await link.before?.(link.messages.at(-1), init.signal)
    return handle(new Request(url, init))
  }
  return Object.assign(link, { source: httpSource('http://localhost/', { fetch }) })
}

/** Its ids are 0, 10, 20 and so on, which leaves room between them. */
function table(count, served = columns) {
  const driver = sqliteDriver(new SQL.Database())
  const run = (sql) => driver.execute(sql, [])
  const add = (...ids) => run(`INSERT INTO items VALUES ${ids.map((id) => `(${id}, 'Row ${id}')`)}`)
  run('CREATE TABLE items (id INTEGER PRIMARY KEY, name TEXT)')
  add(...tens(0, count))
  const counts = []
  const execute = (sql, params) => (sql.includes('count(*)') && counts.push(sql), driver.execute(sql, params))
  const inner = sqlSource({ ...driver, execute, table: 'items', primaryKey: 'id', columns })
  return Object.assign(over(serveSource(inner, { columns: served })), { inner, add, run, counts })
}

function open(source, more = {}) {
  const loader = createRowLoader({ source, query: {} }, toSettings({}), { keyOf: (row) => row.id, ...more })
  async function show(start, end) {
    loader.want({ range: { start, end }, around: { start, end } }, true)
    await loader.settled()
    return numbered(end - start, start).flatMap(({ id }) => loader.rowAt(id)?.id ?? [])
  }
  return { loader, show }
}

const tens = (start, end) => numbered(end - start, start).map(({ id }) => id * 10)
const isCount = ({ query }) => query.take === 0

test('rows come before their total, which is counted once, and again after a refresh', async () => {
  const items = table(1000)
  let release
  items.before = (message) => isCount(message) && new Promise((resolve) => (release = resolve))
  const { loader, show } = open(items.source)
  expect(await show(0, 20)).toEqual(tens(0, 20))
  expect(await show(90, 110)).toEqual(tens(90, 110))
  expect(loader).toMatchObject({ loading: false, counting: true, total: undefined })
  release()
  await loader.counted()
  await show(700, 720)
  expect([loader.counting, loader.total, items.counts.length]).toEqual([false, 1000, 1])

  items.before = undefined
  items.add(5)
  await loader.refresh()
  expect([loader.total, items.counts.length]).toEqual([1001, 2])
})

test('a count is aborted with its query, and one that fails leaves the rows going', async () => {
  const items = table(250)
  const signals = []
  items.before = (message, signal) => isCount(message) && signals.push(signal) && new Promise(() => {})
  const stopped = open(items.source)
  await stopped.show(0, 20)
  await pause()
  stopped.loader.stop()
  expect(signals.map(({ aborted }) => aborted)).toEqual([true])

  items.before = (message) => isCount(message) && Promise.reject(new Error('Too slow.'))
  const { loader, show } = open(items.source)
  await show(0, 20)
  await loader.counted()
  expect(loader).toMatchObject({ counting: false, total: undefined, error: undefined })
  expect([await show(240, 260), loader.total]).toEqual([tens(240, 250), 250])
})

test('a server leaves the count to the browser that starts from its rows', async () => {
  const items = table(300)
  const answers = []
  await open(items.source, { counts: false, onAnswer: (answer) => answers.push(answer) }).show(0, 20)
  expect(items.messages).toHaveLength(1)
  const { loader, show } = open(items.source, { answers: structuredClone(answers) })
  await show(0, 20)
  await loader.counted()
  expect([loader.total, items.messages.length]).toEqual([300, 2])
})

test('a source or a server that gives its total at once is asked for nothing more', async () => {
  const items = table(300)
  const wrapped = { ...items.inner, load: async (...all) => ({ ...(await items.inner.load(...all)) }) }
  for (const inner of [arraySource(numbered(300), { columns }), wrapped]) {
    const { source, messages } = over(serveSource(inner, { columns }))
    const { loader, show } = open(source)
    await show(0, 20)
    expect([loader.total, loader.counting]).toEqual([300, false])
    await pause()
    expect(messages).toHaveLength(1)
  }
})

test('scrolling down meets every row once, while rows come and go above and below', async () => {
  const items = table(300)
  const { loader, show } = open(items.source)
  const seen = await show(0, 100)
  await loader.counted()
  items.add(1, 2, 3, 2995, 2996)
  seen.push(...(await show(100, 200)))
  items.run('DELETE FROM items WHERE id < 500')
  seen.push(...(await show(200, 300)), ...(await show(300, 400)))
  expect([seen, loader.total, items.counts.length]).toEqual([[...tens(0, 300), 2995, 2996], 302, 1])
})

test('scrolling up meets every row once, and reaches those that were added at the top', async () => {
  const items = table(500)
  const { show } = open(items.source)
  await show(300, 320)
  items.add(-2, -1)
  expect(await show(290, 310)).toEqual(tens(290, 310))
  expect(await show(190, 210)).toEqual(tens(190, 210))
  expect(await show(90, 110)).toEqual(tens(88, 108))
  expect(await show(0, 310)).toEqual([-2, -1, ...tens(0, 308)])
})

test('no row is lost where two stretches meet that were loaded at different times', async () => {
  const items = table(500)
  const { show } = open(items.source)
  await show(0, 20)
  await show(200, 220)
  items.add(1501, 1502)
  expect(await show(190, 210)).toEqual(tens(188, 208))
})

test('an export reads on by cursor, and counts nothing', async () => {
  const items = table(250)
  const ids = []
  for await (const batch of readBatches({ source: items.source, query: {} }, { batchSize: 50 })) {
    ids.push(...batch.map(({ id }) => id))
    items.add(-ids.length)
  }
  expect([ids, items.counts, items.messages.length]).toEqual([tens(0, 250), [], 5])
})

test('a server that hides the key gives no cursors', async () => {
  const { source, messages } = table(30, [columns[1]])
  expect(await readAll({ source, query: {} }, { batchSize: 10 })).toHaveLength(30)
  expect(messages.map(({ hints }) => hints)).toEqual(Array(3).fill({ count: false }))
})

test.each([[[]], [{ after: 7 }], [{ before: 'x'.repeat(10_001) }], [{ after: 'next' }]])(
  'a server refuses bad hints (%#)',
  async (hints) => {
    const loading = table(30).source.load({ take: 5 }, undefined, undefined, hints)
    await expect(loading).rejects.toMatchObject({
      name: 'QueryError',
      message: expect.stringMatching(/hints|cursor/),
    })
  },
)
