import pg from 'pg'
import { afterAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { ConflictError, pgDriver, sqlSource } from 'vue-winnow/sources'
import { failureOf, remove, testSqlConflicts, update } from '../conflict-suite'

const connectionString = process.env.TEST_DATABASE_URL
if (!connectionString) throw new Error('Run these tests with `npm run test:backends`.')
const pool = new pg.Pool({ connectionString, max: 8, options: '-c TimeZone=Pacific/Auckland' })
afterAll(() => pool.end())

testSqlConflicts(() => pgDriver(pool))

describe('on several connections', () => {
  const columns = ['a', 'b'].map((field) => ({ field, dataType: 'number', editable: true }))
  const counters = sqlSource({ ...pgDriver(pool), table: 'counters', primaryKey: 'id', columns })
  beforeEach(async () => {
    await pool.query(`DROP TABLE IF EXISTS counters;
      CREATE TABLE counters AS SELECT id, 0 AS a, 0 AS b FROM generate_series(1, 2) AS id`)
  })

  /** Saves while another connection has made a change that it commits only once the save waits for it. */
  async function saveDuring(statement, change) {
    const other = await pool.connect()
    onTestFinished(() => other.release())
    await other.query(`BEGIN; ${statement}`)
    const saving = counters.save([change])
    saving.catch(() => {})
    const waiting = `SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock' AND query LIKE '%"counters"%'`
    await expect.poll(async () => (await pool.query(waiting)).rowCount, { timeout: 20_000 }).toBe(1)
    await other.query('COMMIT')
    return saving
  }

  test.each([
    ['UPDATE counters SET a = 5', update(1, { a: 1 }, { a: 0 }), { id: 1, a: 5, b: 0 }],
    ['UPDATE counters SET b = 5', remove(1, { a: 0, b: 0 }), { id: 1, a: 0, b: 5 }],
    ['DELETE FROM counters', update(1, { a: 1 }, { a: 0 }), null],
  ])('sees %s, which commits in the middle of the save', async (statement, change, current) => {
    expect(await failureOf(saveDuring(statement, change))).toMatchObject({ name: 'ConflictError', current })
  })

  test('keeps a change to another field, which commits in the middle of the save', async () => {
    const { rows } = await saveDuring('UPDATE counters SET b = 5', update(1, { a: 1 }, { a: 0 }))
    expect(rows).toEqual([{ id: 1, a: 1, b: 5 }])
  })

  test('loses no update and meets no deadlock, when six users change two rows in either order', async () => {
    // Each user adds an amount of their own, since two who write the same value do not conflict.
    async function add(amount) {
      for (let done = 0; done < 10;) {
        const { rows } = await counters.load({})
        const changes = rows.map(({ id, a }) => update(id, { a: a + amount }, { a }))
        await counters.save(amount % 2 ? changes : changes.reverse()).then(
          () => done++,
          (error) => expect(error).toBeInstanceOf(ConflictError),
        )
      }
    }
    await Promise.all([1001, 1002, 1003, 1004, 1005, 1006].map(add))
    expect((await counters.load({})).rows).toMatchObject([{ a: 60_210 }, { a: 60_210 }])
  })
})
