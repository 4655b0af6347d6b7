import { createPool } from 'mysql2/promise'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { mysqlDriver } from 'vue-winnow/sources'
import { testSqlConflicts } from '../conflict-suite'
import { where } from '../differential-data'
import { mysqlLayouts, testSqlLines } from '../differential-lines'
import { testLargeFilters, testLargeNumbers, testSaving } from '../differential-sql'
import { testSqlGroups } from '../differential-groups'
import { createThings, limits, testAgreement } from '../differential-suite'
import { testTrees } from '../differential-trees'
import { createDatabase } from './mysql-database'

describe.each([
  ['MySQL', process.env.TEST_MYSQL_URL, 'utf8mb4_0900_bin', ''],
  ['MariaDB', process.env.TEST_MARIADB_URL, 'utf8mb4_nopad_bin', ',EMPTY_STRING_IS_NULL'],
])('%s', (_, url, byCodePoint, ownModes) => {
  let pool, driver, source
  beforeAll(async () => {
    // Each of these options and settings would give other rows, if the driver went by it.
    pool = createPool({
      uri: await createDatabase(url, 'agreement'),
      connectionLimit: 4,
      charset: 'latin1',
      timezone: '+09:00',
      rowsAsArray: true,
      nestTables: true,
      namedPlaceholders: true,
      decimalNumbers: true,
      typeCast: () => 'cast',
    })
    const modes = `ANSI_QUOTES,NO_BACKSLASH_ESCAPES,PAD_CHAR_TO_FULL_LENGTH,HIGH_NOT_PRECEDENCE,ONLY_FULL_GROUP_BY${ownModes}`
    pool.on('connection', (connection) =>
      connection.query(
        `SET time_zone = '+12:45', sql_mode = '${modes}', sql_select_limit = 3, autocommit = 0`,
      ),
    )
    driver = mysqlDriver(pool)
    source = await createThings(driver)
    // The order of text is the collation's, and this one can be foretold.
    await driver.execute(`ALTER TABLE things CONVERT TO CHARACTER SET utf8mb4 COLLATE ${byCodePoint}`, [])
  })
  afterAll(() => pool.end())

  testAgreement(
    () => source,
    [limits.textSortsByCodePoint, limits.refusesToIgnoreAccents, limits.listsEachSpelling],
  )
  testLargeFilters(() => source)

  test('refuses a search that starts inside a letter', async () => {
    await expect(source.load(where('note', 'contains', '\u0301lan'))).rejects.toThrow(
      /"note".*combining mark/,
    )
  })
  testLargeNumbers(() => driver)
  testSaving(() => driver)
  testSqlConflicts(() => driver)
  testTrees(() => driver)
  testSqlLines(() => driver, mysqlLayouts)
  testSqlGroups(() => driver, {
    caseBlindText: 'text COLLATE utf8mb4_general_ci',
    float: 'float',
    double: 'double',
  })
})
