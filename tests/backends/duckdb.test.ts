import { DuckDBInstance } from '@duckdb/node-api'
import { beforeAll } from 'vitest'
import { duckdbDriver } from 'vue-winnow/sources'
import { testSqlConflicts } from '../conflict-suite'
import { duckdbLayouts, testSqlLines } from '../differential-lines'
import { testLargeFilters, testLargeNumbers, testSaving } from '../differential-sql'
import { testSqlGroups } from '../differential-groups'
import { createThings, limits, testAgreement } from '../differential-suite'
import { testTrees } from '../differential-trees'

const instance = await DuckDBInstance.create(':memory:', {
  threads: '1',
  autoinstall_known_extensions: 'false',
})
const connection = await instance.connect()
const driver = duckdbDriver(connection)
let source
beforeAll(async () => {
  await connection.run(`SET TimeZone = 'Pacific/Auckland'; SET default_null_order = 'NULLS_LAST'`)
  source = await createThings(driver)
})

testAgreement(() => source, [limits.textSortsByCodePoint])
testLargeFilters(() => source)
testLargeNumbers(() => driver)
testSaving(() => driver)
testSqlConflicts(() => driver)
testTrees(() => driver)
testSqlLines(() => driver, duckdbLayouts)
testSqlGroups(() => driver, {
  caseBlindText: 'text COLLATE NOCASE.NOACCENT',
  float: 'float',
  double: 'double',
})
