import { DuckDBInstance } from '@duckdb/node-api'
import Database from 'better-sqlite3'
import { createPool } from 'mysql2/promise'
import pg from 'pg'
import { duckdbDriver, mysqlDriver, pgDriver, sqliteDriver, sqlSource } from 'vue-winnow/sources'
import { options } from '../../differential-data'
import { createThings, limits } from '../../differential-suite'
import { createDatabase } from '../mysql-database'
import { createTrinoThings, openTrino } from '../trino-tables'

/** A name that no other run on the same server has. */
const scratch = `fuzz_${process.pid}`

function targetOf(driver, known, own = {}) {
  const source = (more) => sqlSource({ ...options, ...driver, table: 'things', ...own, ...more })
  return { source, limits: [limits.textSortsByCodePoint, ...known] }
}

async function thingsIn(driver, known, own?) {
  await createThings(driver)
  return targetOf(driver, known, own)
}

async function thingsInMysql(url, byCodePoint, defer) {
  const pool = createPool(await createDatabase(url, scratch))
  defer(() => pool.end())
  defer(() => pool.query(`DROP DATABASE ${scratch}`))
  const target = await thingsIn(mysqlDriver(pool), [
    limits.refusesToIgnoreAccents,
    limits.refusesLeadingMarks,
    limits.listsEachSpelling,
  ])
  await pool.query(`ALTER TABLE things CONVERT TO CHARACTER SET utf8mb4 COLLATE ${byCodePoint}`)
  // `limits.listsEachSpelling`
  const composed = (values) => [...new Set(values.map((value) => value?.normalize?.() ?? value))]
  function source(more) {
    const own = target.source(more)
    return { ...own, distinct: (...request) => own.distinct(...request).then(composed) }
  }
  return { ...target, source }
}

/** Each puts the shared rows in a database. `defer` takes what must be undone, and runs the last first. */
export const databases = {
  sqlite: () => thingsIn(sqliteDriver(new Database(':memory:')), []),

  async postgres(defer) {
    const url = new URL(process.env.TEST_DATABASE_URL)
    const admin = new pg.Pool({ connectionString: url.href })
    defer(() => admin.end())
    await admin.query(`CREATE DATABASE ${scratch}`)
    defer(() => admin.query(`DROP DATABASE ${scratch}`))
    url.pathname = scratch
    const pool = new pg.Pool({ connectionString: url.href, options: '-c TimeZone=Pacific/Auckland' })
    defer(() => pool.end())
    await pool.query('CREATE EXTENSION unaccent')
    return thingsIn(pgDriver(pool), [limits.hasItsOwnAccentRules], { functions: { unaccent: 'unaccent' } })
  },

  mysql: (defer) => thingsInMysql(process.env.TEST_MYSQL_URL, 'utf8mb4_0900_bin', defer),
  mariadb: (defer) => thingsInMysql(process.env.TEST_MARIADB_URL, 'utf8mb4_nopad_bin', defer),

  async duckdb() {
    const instance = await DuckDBInstance.create(':memory:', {
      threads: '1',
      autoinstall_known_extensions: 'false',
    })
    // Nearly all the time goes into parsing and planning, which a connection does on one core.
    const drivers = await Promise.all([1, 2, 3, 4].map(async () => duckdbDriver(await instance.connect())))
    await createThings(drivers[0])
    let turn = 0
    const execute = (...statement) => drivers[turn++ % drivers.length].execute(...statement)
    return targetOf({ ...drivers[0], execute }, [])
  },

  async trino(defer) {
    const { driver, close } = await openTrino()
    defer(close)
    await createTrinoThings(driver)
    return { ...targetOf(driver, [limits.refusesToIgnoreAccents]), count: 3000 }
  },
}
