import { PGlite } from '@electric-sql/pglite'
import initSqlJs from 'sql.js'
import { afterAll, beforeAll, describe } from 'vitest'
import { arraySource, httpSource, pgliteDriver, serveSource, sqliteDriver } from 'vue-winnow/sources'
import { stock, stockRows, testConflicts, testSqlConflicts } from './conflict-suite'

describe('an array', () => {
  testConflicts(() => Array(2).fill(arraySource(stockRows(), { ...stock, timeZone: 'America/New_York' })))
})

describe('an array behind the HTTP pair', () => {
  testConflicts(() => {
    const handle = serveSource(arraySource(stockRows(), stock), { ...stock, save: true })
    const fetch = (url, init) => handle(new Request(url, init))
    return ['America/New_York', 'Pacific/Auckland'].map((timeZone) =>
      httpSource('http://localhost/', { fetch, timeZone }),
    )
  })
})

describe('PGlite', () => {
  let database
  beforeAll(async () => {
    database = await PGlite.create()
    await database.exec(`SET TIME ZONE 'Asia/Kathmandu'`)
  })
  afterAll(() => database.close())
  testSqlConflicts(() => pgliteDriver(database))
})

describe('SQLite', () => {
  let driver
  beforeAll(async () => {
    driver = sqliteDriver(new (await initSqlJs()).Database())
  })
  testSqlConflicts(() => driver)
})
