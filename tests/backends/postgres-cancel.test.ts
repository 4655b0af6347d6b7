import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { httpSource, pgDriver, serveSource, sqlSource } from 'vue-winnow/sources'

const connectionString = process.env.TEST_DATABASE_URL
const named = { connectionString, application_name: 'cancel test' }
const observer = new pg.Pool({ connectionString })
// With its one connection taken, nothing could be cancelled through the pool itself.
const pool = new pg.Pool({ ...named, max: 1 })
const client = new pg.Client(named)

const columns = [
  { field: 'id', dataType: 'number' },
  { field: 'stars', dataType: 'number', editable: true },
]
const slowBy = (seconds, database) =>
  sqlSource({
    ...pgDriver(database),
    table: 'cancelled',
    primaryKey: 'id',
    columns,
    where: (bind) => `pg_sleep(${bind(seconds)}) IS NOT NULL`,
  })

async function sleepers() {
  const sql = `SELECT 1 FROM pg_stat_activity WHERE application_name = 'cancel test' AND wait_event = 'PgSleep'`
  return (await observer.query(sql)).rowCount
}
const expectSleepers = (count) => expect.poll(sleepers, { timeout: 10_000, interval: 10 }).toBe(count)

/** Starts some work, and aborts it once a statement sleeps. Gives its result or its error. */
async function abortWhileAsleep(start) {
  const controller = new AbortController()
  const outcome = start(controller.signal).catch((error) => error)
  await expectSleepers(1)
  controller.abort()
  return outcome
}

beforeAll(async () => {
  await client.connect()
  await observer.query('DROP TABLE IF EXISTS cancelled; CREATE TABLE cancelled AS SELECT 1 AS id, 0 AS stars')
})
afterAll(() => Promise.all([observer.end(), pool.end(), client.end()]))

describe.each([
  ['a pool', pool],
  ['a client', client],
])('through %s', (_, database) => {
  test('an abort ends the running statement, and the connection goes on', async () => {
    const pid = async () => (await database.query('SELECT pg_backend_pid() AS pid')).rows
    const before = await pid()
    for (const start of [
      (signal) => slowBy(600, database).load({}, signal),
      (signal) => slowBy(600, database).distinct('stars', {}, signal),
    ]) {
      expect(await abortWhileAsleep(start)).toMatchObject({ name: 'AbortError' })
      expect(await sleepers()).toBe(0)
    }
    expect(await pid()).toEqual(before)
  })

  test('an abort as the statement ends never hits the next one', async () => {
    for (let round = 0; round < 60; round++) {
      const aborted = slowBy(0.003, database).load({}, AbortSignal.timeout(round % 8))
      const other = slowBy(0.01, database).load({})
      const [first, second] = await Promise.allSettled([aborted, other])
      expect([first.reason?.name ?? 'TimeoutError', second.reason]).toEqual(['TimeoutError', undefined])
    }
  })

  test('an abort of a statement that waits its turn leaves the running one alone', async () => {
    const running = slowBy(0.5, database).load({})
    await expectSleepers(1)
    const waiting = abortWhileAsleep((signal) => slowBy(600, database).load({}, signal))
    expect((await running).total).toBe(1)
    expect(await waiting).toMatchObject({ name: 'AbortError' })
  })

  test('an abort during the last statement of a save lets it commit', async () => {
    const stars = database === pool ? 3 : 4
    const change = { type: 'update', key: 1, values: { stars } }
    const saved = await abortWhileAsleep((signal) => slowBy(0.3, database).save([change], signal))
    expect(saved.rows).toEqual([{ id: 1, stars }])
    expect((await observer.query('SELECT * FROM cancelled')).rows).toEqual(saved.rows)
  })
})

test("an abort leaves the app's own transaction and statements on a client alone", async () => {
  await client.query('BEGIN')
  await abortWhileAsleep((signal) => slowBy(0.3, client).load({}, signal))
  expect((await client.query('COMMIT')).command).toBe('COMMIT')

  const own = client.query('SELECT pg_sleep(0.3)')
  await abortWhileAsleep((signal) => slowBy(0, client).load({}, signal))
  expect((await own).rowCount).toBe(1)
})

test('a request that the browser drops ends its statement, and is no error of the server', async () => {
  const errors = []
  const handle = serveSource(slowBy(600, pool), { columns, onError: (error) => errors.push(error) })
  let handled
  const server = createServer((incoming, outgoing) => {
    const dropped = new AbortController()
    outgoing.on('close', () => dropped.abort())
    const { method, headers } = incoming
    const init = { method, headers, body: Readable.toWeb(incoming), duplex: 'half', signal: dropped.signal }
    handled = handle(new Request('http://localhost/', init))
  })
  onTestFinished(() => void server.close())
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  await abortWhileAsleep((signal) => httpSource(`http://127.0.0.1:${server.address().port}`).load({}, signal))
  await expectSleepers(0)
  await handled
  expect(errors).toEqual([])
})
