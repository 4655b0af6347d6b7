import Database from 'better-sqlite3'
import { beforeAll, expect, test } from 'vitest'
import { sqliteDriver, sqlSource } from 'vue-winnow/sources'
import { testSqlConflicts } from '../conflict-suite'
import { sqliteLayouts, testSqlLines } from '../differential-lines'
import { testIndexes, testLargeFilters, testSaving } from '../differential-sql'
import { testSqlGroups } from '../differential-groups'
import { createThings, limits, testAgreement } from '../differential-suite'
import { testTrees } from '../differential-trees'

const driver = sqliteDriver(new Database(':memory:'))
let source
beforeAll(async () => {
  source = await createThings(driver)
})

testAgreement(() => source, [limits.textSortsByCodePoint])
testLargeFilters(() => source)
testSaving(() => driver)
testSqlConflicts(() => driver)
testTrees(() => driver)
testIndexes(() => driver)
testSqlLines(() => driver, sqliteLayouts)
testSqlGroups(() => driver, { caseBlindText: 'TEXT COLLATE NOCASE', float: 'REAL', double: 'REAL' })

test('says what a trigger raises', async () => {
  driver.execute('CREATE TABLE notes AS SELECT 1 AS id', [])
  driver.execute(
    `CREATE TRIGGER keep BEFORE DELETE ON notes BEGIN SELECT RAISE(ABORT, 'Notes are kept.'); END`,
    [],
  )
  const notes = sqlSource({ ...driver, table: 'notes', primaryKey: 'id', columns: [] })
  await expect(notes.save([{ type: 'delete', key: 1 }])).rejects.toMatchObject({
    name: 'SaveError',
    message: 'Could not delete the row 1: Notes are kept.',
  })
})
