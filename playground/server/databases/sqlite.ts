import { sqliteDriver } from '../../../src/sources'
import { batchesOf, cellsSql, columnsSql, type Database } from './common'

const types = { integer: 'integer', double: 'real', boolean: 'boolean', text: 'text', timestamp: 'text' }

export async function openSqlite(): Promise<Database> {
  const { default: initSqlJs } = await import('sql.js')
  const database = new (await initSqlJs()).Database()
  const driver = sqliteDriver(database)
  return {
    driver,
    async load(name, table) {
      database.run(`CREATE TABLE ${name} (id integer PRIMARY KEY, ${columnsSql(table, types)})`)
      const cells = cellsSql(table, (i) => `value ->> ${i}`)
      for (const rows of batchesOf(table, 20_000))
        database.run(`INSERT INTO ${name} SELECT ${cells} FROM json_each(?)`, [JSON.stringify(rows)])
      for (const column of table.indexed)
        database.run(`CREATE INDEX ${name}_${column} ON ${name} (${column})`)
      return { table: name }
    },
    close: () => database.close(),
  }
}
