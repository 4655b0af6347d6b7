import { DuckDBInstance } from '@duckdb/node-api'
import Database from 'better-sqlite3'
import { createPool } from 'mysql2/promise'
import pg from 'pg'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { duckdbDriver, mysqlDriver, pgDriver, sqliteDriver, sqlSource } from 'vue-winnow/sources'
import { keysetTypes, testKeyset } from '../keyset-suite'
import { createDatabase } from './mysql-database'

describe('PostgreSQL', () => {
  // On this zone's day, the rows' time of day comes twice.
  const options = '-c TimeZone=America/New_York -c DateStyle=German'
  const pool = new pg.Pool({ connectionString: process.env.TEST_DATABASE_URL, options })
  afterAll(() => pool.end())
  testKeyset(() => pgDriver(pool), keysetTypes.postgres)
})

/** Walks a table by a `notBlank` enum, which sorts in the order of its labels. */
function testEnum(getDriver) {
  test('a walk follows the order of an enum', async () => {
    const driver = getDriver()
    await driver.execute('DROP TABLE IF EXISTS sizes', [])
    await driver.execute(
      `CREATE TABLE sizes (id integer PRIMARY KEY, size ENUM('1', 'small', '10', 'large'))`,
      [],
    )
    await driver.execute(`INSERT INTO sizes VALUES (1, 'large'), (2, '10'), (3, 'small'), (4, '1')`, [])
    const columns = [{ field: 'size', dataType: 'string', notBlank: true }]
    const source = sqlSource({ ...driver, table: 'sizes', primaryKey: 'id', columns })
    const sorting = [{ field: 'size', direction: 'asc' }]
    let after
    for (const [skip, id] of [4, 3, 2, 1].entries()) {
      const { rows, next } = await source.load({ sorting, skip, take: 1 }, undefined, undefined, { after })
      expect(rows).toMatchObject([{ id }])
      after = next
    }
  })
}

describe.each([
  ['MySQL', process.env.TEST_MYSQL_URL],
  ['MariaDB', process.env.TEST_MARIADB_URL],
])('%s', (_, serverUrl) => {
  let pool
  beforeAll(async () => void (pool = createPool({ uri: await createDatabase(serverUrl, 'keyset') })))
  afterAll(() => pool.end())
  testKeyset(() => mysqlDriver(pool), keysetTypes.mysql, 30)
  testEnum(() => mysqlDriver(pool))
})

describe('DuckDB', () => {
  let driver
  beforeAll(async () => void (driver = duckdbDriver(await (await DuckDBInstance.create()).connect())))
  testKeyset(() => driver, keysetTypes.duckdb, 15)
  testEnum(() => driver)
})

describe('better-sqlite3', () => {
  const driver = sqliteDriver(new Database(':memory:'))
  testKeyset(() => driver, keysetTypes.sqlite)
})
