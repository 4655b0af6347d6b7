import { expect, test, vi } from 'vitest'
import { where } from '../../../tests/differential-data'
import { sqlSource, toSql } from '..'

const near = {
  name: 'near',
  test: () => true,
  sql: ({ column, bind }) => {
    const [margin, value] = [bind(2), bind()]
    return `${column} BETWEEN ${value} - ${margin} AND ${value} + ${margin}`
  },
}
const films = {
  dialect: 'postgres',
  table: 'films',
  primaryKey: 'id',
  columns: [
    { field: 'title', dataType: 'string' },
    {
      field: 'year',
      column: 'made "in"',
      dataType: 'number',
      filters: { add: [near, { name: 'leap', test: () => true }] },
    },
  ],
}

test('quotes every name, binds every value, and ends the order with the key', () => {
  const query = {
    ...where('year', 'lessThan', 1950),
    sorting: [{ field: 'year', direction: 'desc' }],
    skip: 50,
    take: 25,
  }
  expect(toSql(query, { ...films, schema: 'a.b', scope: { studio: "o'x" } })).toEqual({
    sql:
      'SELECT "films"."id" AS "id", "films"."title" AS "title", "films"."made ""in""" AS "year" FROM "a.b"."films" ' +
      'WHERE "films"."studio" = $1 AND "films"."made ""in""" < $2::bigint ' +
      'ORDER BY "films"."made ""in""" DESC NULLS LAST, "films"."id" LIMIT $3 OFFSET $4',
    params: ["o'x", 1950, 25, 50],
  })
})

test('lets a custom condition use its placeholders in any order, and twice', () => {
  expect(toSql(where('year', 'near', 1950), { ...films, dialect: 'sqlite' }).params).toEqual([
    1950, 2, 1950, 2,
  ])
})

test('refuses what it cannot run', () => {
  expect(() => toSql(where('year', 'leap', 1), films)).toThrow(/"leap" on "year".*`sql` form/)
  expect(() => toSql(where('title" OR 1 --', 'empty'), films)).toThrow(/Unknown field/)
  expect(() => toSql({ sorting: [{ field: 'title', direction: 'asc; --' }] }, films)).toThrow(/direction/)
})

test('refuses a tenant that is missing, and a save with no transaction', async () => {
  const execute = vi.fn(() => [])
  expect(() => sqlSource({ ...films, execute, scope: { studio: undefined } })).toThrow(/undefined/)
  await expect(sqlSource({ ...films, execute }).save([{ type: 'delete', key: 1 }])).rejects.toThrow(
    /`transaction`/,
  )
  expect(execute).not.toHaveBeenCalled()
})

test('counts only when a page does not show the total', async () => {
  const execute = vi.fn((sql) => (sql.includes('count(*)') ? [{ total: '7' }] : [{ id: 1 }]))
  // The first load also asks for the types of the columns.
  await sqlSource({ ...films, execute }).load({})
  execute.mockClear()
  expect((await sqlSource({ ...films, execute }).load({ skip: 4, take: 2 })).total).toBe(5)
  expect((await sqlSource({ ...films, execute, count: false }).load({ take: 1 })).total).toBeUndefined()
  expect(execute).toHaveBeenCalledTimes(2)
  expect((await sqlSource({ ...films, execute }).load({ take: 1 })).total).toBe(7)
})

test('gives an `execute` of the app a signal only if it asks for one', async () => {
  const { signal } = new AbortController()
  const execute = vi.fn(() => [])
  await sqlSource({ ...films, execute }).load({}, signal)
  expect(execute.mock.lastCall).toHaveLength(2)
  await sqlSource({ ...films, execute, takesSignal: true }).load({}, signal)
  expect(execute.mock.lastCall[2]).toBe(signal)
})

test('warns once of a dataType that does not exist', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const columns = [...films.columns, { field: 'notes' }, { field: 'minutes', dataType: 'integer' }]
  for (let request = 0; request < 2; request++) sqlSource({ ...films, columns, execute: () => [] } as never)
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/"minutes" .* "integer"\. Use one of: string, number/)],
  ])
  warn.mockRestore()
})

test('says how to pass a driver that was not spread', () => {
  const { dialect, ...table } = films
  expect(() => sqlSource({ ...table, driver: { dialect, execute: () => [] } } as never)).toThrow(
    'sqlSource({ ...driver,',
  )
})
