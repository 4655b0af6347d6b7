import Database from 'better-sqlite3'
import pg from 'pg'
import { afterAll, describe } from 'vitest'
import { pgDriver, sqliteDriver } from 'vue-winnow/sources'
import { keysetTypes, testKeyset } from '../keyset-suite'

describe('PostgreSQL', () => {
  // On this zone's day, the rows' time of day comes twice.
  const options = '-c TimeZone=America/New_York -c DateStyle=German'
  const pool = new pg.Pool({ connectionString: process.env.TEST_DATABASE_URL, options })
  afterAll(() => pool.end())
  testKeyset(() => pgDriver(pool), keysetTypes.postgres)
})

describe('better-sqlite3', () => {
  const driver = sqliteDriver(new Database(':memory:'))
  testKeyset(() => driver, keysetTypes.sqlite)
})
