import pg from 'pg'
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { httpSource, pgReplicaDriver, serveSource, sqlSource } from 'vue-winnow/sources'
import { startPostgres, startPostgresReplica } from './servers/postgres.js'

const notes = {
  table: 'notes',
  primaryKey: 'id',
  columns: [
    { field: 'id', dataType: 'number' },
    { field: 'stars', dataType: 'number', editable: true },
    { field: 'fromReplica', dataType: 'boolean', expression: 'pg_is_in_recovery()' },
  ],
}
const rate = (stars) => [{ type: 'update', key: 1, values: { stars } }]
const poolOf = ({ url }, options?) => new pg.Pool({ connectionString: url, options }).on('error', () => {})

let primaryServer, replicaServer, primary, replica
const driverWith = (more?) => pgReplicaDriver({ primary, replicas: [replica], maxWait: 20_000, ...more })
const sourceWith = (more?) => sqlSource({ ...notes, ...driverWith(more) })
const noteIn = async (source) => (await source.load({})).rows[0]
const starsOnReplica = async () => (await replica.query('SELECT stars FROM notes')).rows[0].stars

async function pauseReplay() {
  await replica.query('SELECT pg_wal_replay_pause()')
  await vi.waitUntil(
    async () =>
      (await replica.query('SELECT pg_get_wal_replay_pause_state() AS state')).rows[0].state === 'paused',
    10_000,
  )
}

beforeAll(async () => {
  primaryServer = await startPostgres()
  primary = poolOf(primaryServer)
  await primary.query('CREATE TABLE notes AS SELECT 1 AS id, 0 AS stars')
  replicaServer = await startPostgresReplica(primaryServer.url)
  replica = poolOf(replicaServer)
})
beforeEach(async () => {
  await replica.query('SELECT pg_wal_replay_resume()')
  await primary.query('UPDATE notes SET stars = 0')
  await vi.waitUntil(async () => (await starsOnReplica()) === 0, 10_000)
})
afterAll(async () => {
  await Promise.all([primary?.end(), replica?.end()])
  await Promise.all([primaryServer?.stop(), replicaServer?.stop()])
})

test('saves to the primary, and reads each edit back from the replica', async () => {
  const source = sourceWith()
  for (let stars = 1; stars <= 20; stars++) {
    expect((await source.save(rate(stars))).rows).toEqual([{ id: 1, stars, fromReplica: false }])
    expect(await noteIn(source)).toEqual({ id: 1, stars, fromReplica: true })
  }
})

test.each(['on', 'off'])(
  'shows an edit on another app server while replay is paused, with synchronous_commit %s',
  async (setting) => {
    const onFallback = vi.fn()
    function appServer() {
      const own = poolOf(primaryServer, `-c synchronous_commit=${setting}`)
      onTestFinished(() => own.end())
      const handle = serveSource(() => sourceWith({ primary: own, maxWait: 20, onFallback }), {
        ...notes,
        save: true,
      })
      return httpSource('http://127.0.0.1/notes', { fetch: (url, init) => handle(new Request(url, init)) })
    }
    await pauseReplay()
    await appServer().save(rate(5))
    expect(await noteIn(appServer())).toEqual({ id: 1, stars: 5, fromReplica: false })
    expect(await appServer().distinct('stars', {})).toEqual([5])
    expect(await starsOnReplica()).toBe(0)
    expect(String(onFallback.mock.lastCall)).toMatch(/is \d+ bytes behind/)
  },
)

test('waits for a replica that is behind, unless the read is aborted', async () => {
  const source = sourceWith()
  await pauseReplay()
  await source.save(rate(3))
  const waiting = noteIn(source)
  await expect(source.load({}, AbortSignal.timeout(50))).rejects.toMatchObject({ name: 'TimeoutError' })
  await replica.query('SELECT pg_wal_replay_resume()')
  expect(await waiting).toEqual({ id: 1, stars: 3, fromReplica: true })
})

test('waits only once for a replica that stays behind, and goes back to it afterwards', async () => {
  const source = sourceWith({ maxWait: 50 })
  await pauseReplay()
  await source.save(rate(4))
  await noteIn(source)
  const asked = vi.fn()
  replica.on('acquire', asked)
  expect(await noteIn(source)).toMatchObject({ stars: 4, fromReplica: false })
  expect(asked).toHaveBeenCalledOnce()
  await replica.query('SELECT pg_wal_replay_resume()')
  await expect.poll(() => noteIn(source), { timeout: 10_000 }).toMatchObject({ stars: 4, fromReplica: true })
})

test('passes over a server that is down or is no replica', async () => {
  const stopped = await startPostgresReplica(primaryServer.url)
  await stopped.stop()
  const down = poolOf(stopped)
  onTestFinished(() => down.end())
  const onFallback = vi.fn()
  expect(await noteIn(sourceWith({ replicas: [down, primary, replica] }))).toMatchObject({
    fromReplica: true,
  })
  expect(await noteIn(sourceWith({ replicas: [down, primary], onFallback }))).toMatchObject({
    fromReplica: false,
  })
  expect(String(onFallback.mock.calls)).toMatch(/is not a replica/)
})

test('repeats on the primary a read whose replica hangs up, but not one that is wrong', async () => {
  const onFallback = vi.fn()
  const { execute } = driverWith({ onFallback })
  await expect(execute('SELECT nothing FROM notes', [])).rejects.toThrow(/does not exist/)
  expect(onFallback).not.toHaveBeenCalled()
  const hangUp = 'CASE WHEN pg_is_in_recovery() THEN pg_terminate_backend(pg_backend_pid()) END'
  expect(await execute(`SELECT ${hangUp} AS ended`, [])).toEqual([{ ended: null }])
})

test('names a mistake in its options', () => {
  expect(() => driverWith({ replicas: [] })).toThrow('`replicas`')
  expect(() => driverWith({ maxWait: NaN })).toThrow('`maxWait`')
})
