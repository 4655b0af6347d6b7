import { expect, test } from 'vitest'
import { runQuery } from 'vue-winnow/query'
import { sqlSource } from 'vue-winnow/sources'
import { where } from '../differential-data'
import { placesFor } from '../sql-flavours'

const keysOf = ({ rows }) => rows.map(({ id }) => id)

async function expectAgreement(source, columns, queries) {
  const { rows } = await source.load({})
  for (const query of queries) {
    const expected = keysOf(runQuery(rows, query, { columns, timeZone: 'UTC' }))
    expect(await source.load(query).then(keysOf, String), JSON.stringify(query)).toEqual(expected)
  }
}

const comparisons = {
  string: ['equals', 'doesNotEqual'],
  number: ['equals', 'doesNotEqual', 'lessThan', 'greaterThan', 'lessThanOrEqualTo', 'greaterThanOrEqualTo'],
  date: ['equals', 'before', 'after'],
  dateTime: ['equals', 'before', 'after'],
  time: ['at', 'before', 'after'],
}

/** Filters each column by each value that it lists, and holds the result against the rows as they were loaded. */
export async function expectSameRows(source, columns, more = []) {
  const queries = [...more]
  for (const { field, dataType, multiple } of columns.filter(({ dataType }) => dataType)) {
    const values = await source.distinct(field, {})
    queries.push(where(field, 'empty'), where(field, 'in', values), where(field, 'notIn', values.slice(1)))
    for (const value of values.filter((one) => one !== null)) {
      queries.push(where(field, 'in', [value], { ignoreCase: false }))
      if (!multiple) queries.push(...(comparisons[dataType] ?? []).map((name) => where(field, name, value)))
    }
  }
  await expectAgreement(source, columns, queries)
}

/** `type` is a text type whose collation ignores case. */
export function testTextMatching(getDriver, type) {
  test("matches text as the browser does, whatever the column's collation", async () => {
    const driver = getDriver()
    const names = [
      ...'ant ANT ánt STRAẞE strasse ᲗᲑᲘᲚᲘᲡᲘ თბილისი ȺB I\u0307zmir x\u0301 か\u3099 か a.b a\\Eb'.split(' '),
      ...['ant ', ' ', '', 'New\u00a0York', 'New\u3000York', 'Sa\u0303o\u202fPaulo'],
    ]
    await driver.execute(`CREATE TABLE texts (id integer, name ${type})`, [])
    for (const [id, name] of names.entries())
      await driver.execute(`INSERT INTO texts VALUES (${placesFor(driver, 2)})`, [id, name])
    const columns = [{ field: 'name', dataType: 'string' }]
    const source = sqlSource({ ...driver, table: 'texts', primaryKey: 'id', columns })
    const values = [...'ant straße თბილისი ⱥb izmir x か . \\e'.split(' '), 'ant ', ' ', 'new york', 'São P']
    const queries = ['contains', 'startsWith', 'endsWith', 'equals'].flatMap((condition) =>
      values.flatMap((value) =>
        [true, false].map((ignoreCase) => where('name', condition, value, { ignoreCase })),
      ),
    )
    await expectAgreement(source, columns, [where('name', 'empty'), ...queries])
    expect(await source.distinct('name', {})).toEqual(
      expect.arrayContaining([null, 'ant', 'ANT', 'ant ', ' ']),
    )
  })
}
