import { PGlite } from '@electric-sql/pglite'
import initSqlJs from 'sql.js'
import { expect, onTestFinished, test } from 'vitest'
import { columnsOf, pgliteDriver, sqliteDriver, sqlSource } from 'vue-winnow/sources'

test('reads the columns of PostgreSQL, through domains and in any schema', async () => {
  const database = await PGlite.create()
  onTestFinished(() => database.close())
  await database.exec(`CREATE SCHEMA "My shop"; CREATE TYPE mood AS ENUM ('sad'); CREATE DOMAIN stars AS int2 NOT NULL;
    CREATE TABLE "My shop"."A.b" (id uuid PRIMARY KEY, gone int, name varchar(9) NOT NULL, stars stars, mood mood,
      moods mood[], days date[], seen timestamptz(3), opens time, paid boolean, span interval, extra jsonb);
    ALTER TABLE "My shop"."A.b" DROP gone`)
  const driver = pgliteDriver(database)
  const columns = await columnsOf(driver, 'A.b', { schema: 'My shop' })
  expect(columns).toEqual([
    { field: 'id', dataType: 'string', notBlank: true },
    { field: 'name', dataType: 'string' },
    { field: 'stars', dataType: 'number', notBlank: true },
    { field: 'mood', dataType: 'string' },
    { field: 'moods', dataType: 'string', multiple: true },
    { field: 'days', dataType: 'date', multiple: true },
    { field: 'seen', dataType: 'dateTime' },
    { field: 'opens', dataType: 'time' },
    { field: 'paid', dataType: 'boolean' },
    { field: 'span' },
    { field: 'extra' },
  ])
  const source = sqlSource({ ...driver, table: 'A.b', schema: 'My shop', primaryKey: 'id', columns })
  await expect(source.save([{ type: 'add', key: 1, row: { name: 'a' } }])).rejects.toThrow('cannot be edited')
  await expect(columnsOf(driver, 'A.b')).rejects.toThrow('There is no table "A.b"')
})

test('reads the columns of SQLite, generated ones too', async () => {
  const driver = sqliteDriver(new (await initSqlJs()).Database())
  driver.execute(
    'CREATE TABLE films (id INTEGER PRIMARY KEY, title NVARCHAR(9), seen DATETIME, twice REAL AS (id * 2), other)',
    [],
  )
  expect(await columnsOf(driver, 'films')).toEqual([
    { field: 'id', dataType: 'number' },
    { field: 'title', dataType: 'string' },
    { field: 'seen', dataType: 'dateTime' },
    { field: 'twice', dataType: 'number' },
    { field: 'other' },
  ])
})
