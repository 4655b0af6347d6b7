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

/** `inUtc` gives the literal of an instant from its time in UTC. */
export function testDaysWithTimes(getDriver, { instant, wallTime, inUtc }) {
  test("an instant declared as a date is the user's day, and a time with no zone the day as written", async () => {
    const driver = getDriver()
    // Either side of a New York midnight, in winter and in summer.
    const times = [
      '01-02 04:59:59.9',
      '01-02 05:00:00',
      '07-02 03:59:59.9',
      '07-02 04:00:00',
      '07-02 12:00:00',
    ]
    const values = times.map((time, i) => `(${i}, ${inUtc(`2024-${time}`)}, '2024-${time}')`)
    await driver.execute(`CREATE TABLE days (id integer PRIMARY KEY, zoned ${instant}, wall ${wallTime})`, [])
    await driver.execute(`INSERT INTO days VALUES ${values}, (5, NULL, NULL)`, [])
    const columns = [
      { field: 'id', dataType: 'number' },
      { field: 'zoned', dataType: 'date', editable: true },
      { field: 'wall', dataType: 'date' },
      { field: 'filled', column: 'zoned', dataType: 'date', notBlank: true },
      { field: 'instant', column: 'zoned', dataType: 'dateTime' },
    ]
    const sourceIn = (timeZone) =>
      sqlSource({ ...driver, table: 'days', primaryKey: 'id', columns, timeZone })
    const source = sourceIn('America/New_York')
    const days = async (own, field) =>
      (await own.load({ take: 5 })).rows.map((row) => row[field].slice(5)).join()
    expect(await days(source, 'zoned')).toBe('01-01,01-02,07-01,07-02,07-02')
    for (const [zone, field] of [
      ['UTC', 'zoned'],
      ['Asia/Tokyo', 'zoned'],
      ['America/New_York', 'wall'],
    ])
      expect(await days(sourceIn(zone), field)).toBe('01-02,01-02,07-02,07-02,07-02')

    const sorting = [
      { field: 'filled', direction: 'asc' },
      { field: 'id', direction: 'desc' },
    ]
    await expectSameRows(source, columns.slice(0, 4), [{ ...where('id', 'lessThan', 5), sorting }])
    const { groups } = await source.aggregate({ groupBy: [{ field: 'zoned', bucket: 'day' }], measures: [] })
    expect(groups.map(({ count }) => count)).toEqual([1, 1, 1, 1, 2])

    const byDay = { sorting: [{ field: 'zoned', direction: 'desc' }], take: 1 }
    const { next } = await source.load(byDay, undefined, undefined, {})
    const second = await source.load({ ...byDay, skip: 1 }, undefined, undefined, { after: next })
    expect([keysOf(second), second.continued]).toEqual([[4], true])

    const { rows } = await source.save([{ type: 'update', key: 0, values: { zoned: '2030-07-01' } }])
    expect(rows[0]).toMatchObject({ zoned: '2030-07-01', instant: '2030-07-01T04:00:00.000Z' })
  })
}
