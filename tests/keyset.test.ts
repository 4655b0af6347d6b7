import { PGlite } from '@electric-sql/pglite'
import initSqlJs from 'sql.js'
import { afterAll, beforeAll, describe } from 'vitest'
import { pgliteDriver, sqliteDriver } from 'vue-winnow/sources'
import { keysetTypes, testKeyset } from './keyset-suite'

describe('PGlite', () => {
  const database = new PGlite()
  afterAll(() => database.close())
  testKeyset(() => pgliteDriver(database), keysetTypes.postgres, 15)
})

describe('sql.js', () => {
  let driver
  beforeAll(async () => void (driver = sqliteDriver(new (await initSqlJs()).Database())))
  testKeyset(() => driver, keysetTypes.sqlite)
})
