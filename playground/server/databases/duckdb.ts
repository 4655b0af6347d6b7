import { duckdbDriver } from '../../../src/sources'
import { batchesOf, cellsSql, columnsSql, requireDriver, type Database } from './common'

type Connection = Parameters<typeof duckdbDriver>[0] & { closeSync(): void }
interface DuckdbModule {
  DuckDBInstance: { create(): Promise<{ connect(): Promise<Connection>; closeSync(): void }> }
}

const types = {
  integer: 'integer',
  double: 'double',
  boolean: 'boolean',
  text: 'text',
  timestamp: 'timestamp',
}

export async function openDuckdb(): Promise<Database> {
  const instance = await requireDriver<DuckdbModule>('@duckdb/node-api').DuckDBInstance.create()
  const connection = await instance.connect()
  const driver = duckdbDriver(connection)
  return {
    driver,
    async load(name, table) {
      await driver.execute(`CREATE SEQUENCE ${name}_id START ${table.nextId}`, [])
      const id = `id integer PRIMARY KEY DEFAULT nextval('${name}_id')`
      await driver.execute(`CREATE TABLE ${name} (${id}, ${columnsSql(table, types)})`, [])
      const cells = cellsSql(table, (i) => `cells[${i + 1}]`)
      const records = `unnest(from_json($1, '[["varchar"]]')) AS records (cells)`
      for (const rows of batchesOf(table, 20_000))
        await driver.execute(`INSERT INTO ${name} SELECT ${cells} FROM ${records}`, [JSON.stringify(rows)])
      return { table: name }
    },
    close() {
      connection.closeSync()
      instance.closeSync()
    },
  }
}
