import { PGlite } from '@electric-sql/pglite'
import initSqlJs from 'sql.js'
import { expect, onTestFinished, test } from 'vitest'
import { runQuery } from 'vue-winnow/query'
import { pgliteDriver, sqliteDriver, sqlSource } from 'vue-winnow/sources'

const everySpace = Array.from({ length: 0x3001 }, (_, code) => String.fromCharCode(code)).filter(
  // The Ogham space is drawn as a line.
  (char) => /\p{Zs}/u.test(char) && char !== '\u1680',
)
const cities = everySpace.map((space) => `New${space}York`)
const others = ['New\u202fYork\u00a0City', 'NewxYork', 'New_York', 'Sa\u0303o\u00a0Paulo', '\u00a0', null]
const rows = [...cities, ...others].map((name, id) => ({ id, name }))
const columns = [
  { field: 'id', dataType: 'number' },
  { field: 'name', dataType: 'string' },
]
const where = (condition, value, flags?) => ({
  filter: { operator: 'and', operands: [{ field: 'name', condition, value, ...flags }] },
  sorting: [{ field: 'id', direction: 'asc' }],
})
const found = (query) => runQuery(rows, query, { columns }).rows.map(({ name }) => name)

test('a space in a text condition stands for every kind of space', () => {
  expect(found(where('equals', 'new york'))).toEqual(cities)
  expect(found(where('endsWith', 'w\u00a0York', { ignoreCase: false }))).toEqual(cities)
  expect(found(where('startsWith', 'New York C'))).toEqual([others[0]])
  expect(found(where('contains', 'sao p', { ignoreAccents: true }))).toEqual([others[3]])
})

test('a list, and equals that keeps the case, name exact values', () => {
  expect(found(where('in', ['New York']))).toEqual(['New York'])
  expect(found(where('equals', 'New\u00a0York', { ignoreCase: false }))).toEqual(['New\u00a0York'])
})

async function postgres() {
  const database = await PGlite.create()
  onTestFinished(() => database.close())
  return pgliteDriver(database)
}
const sqlite = async () => sqliteDriver(new (await initSqlJs()).Database())

test.each([postgres, sqlite])('a database agrees: %o', { timeout: 60_000 }, async (connect) => {
  const driver = await connect()
  await driver.execute('CREATE TABLE places (id integer, name text)', [])
  const marks = driver.dialect === 'postgres' ? '$1, $2' : '?, ?'
  for (const { id, name } of rows) await driver.execute(`INSERT INTO places VALUES (${marks})`, [id, name])
  const source = sqlSource({ ...driver, table: 'places', primaryKey: 'id', columns })
  const flags = [{}, { ignoreCase: false }, ...(driver.dialect === 'sqlite' ? [{ ignoreAccents: true }] : [])]
  for (const condition of ['contains', 'doesNotContain', 'startsWith', 'endsWith', 'equals', 'in']) {
    for (const text of ['New York', 'new\u2009york', 'New York City', 'São Paulo', ' York', 'New ', ' ']) {
      for (const flag of flags) {
        const query = where(condition, condition === 'in' ? [text] : text, flag)
        const names = (await source.load(query)).rows.map(({ name }) => name)
        expect(names, JSON.stringify(query)).toEqual(found(query))
      }
    }
  }
})
