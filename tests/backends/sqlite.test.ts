import Database from 'better-sqlite3'
import { beforeAll } from 'vitest'
import { sqliteDriver } from 'vue-winnow/sources'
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
