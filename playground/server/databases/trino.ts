import { trinoDriver } from '../../../src/sources'
import { batchesOf, cellsSql, prefixed, type Database } from './common'

const types = {
  integer: 'integer',
  double: 'double',
  boolean: 'boolean',
  text: 'varchar',
  timestamp: 'timestamp',
}

/** `trino://user@host:port/catalog/schema`, over plain HTTP. The catalogue must be one that can be written to. */
export function openTrino(url: string): Database {
  const { host, username, pathname } = new URL(url)
  const [catalog, schema] = pathname.split('/').slice(1).map(decodeURIComponent)
  const driver = trinoDriver({ url: `http://${host}`, user: decodeURIComponent(username), catalog, schema })
  return {
    driver,
    async load(name, table) {
      const target = prefixed(name)
      const columns = table.columns.map(([column, type]) => `${column} ${types[type]}`)
      await driver.execute(`DROP TABLE IF EXISTS ${target}`, [])
      await driver.execute(`CREATE TABLE ${target} (id integer, ${columns})`, [])
      const cells = cellsSql(table, (i, type) => `CAST(cells[${i + 1}] AS ${types[type]})`)
      const records = 'UNNEST(CAST(json_parse(?) AS array(array(varchar)))) AS records (cells)'
      // A statement may have a million characters.
      for (const rows of batchesOf(table, 8000))
        await driver.execute(`INSERT INTO ${target} SELECT ${cells} FROM ${records}`, [JSON.stringify(rows)])
      return { table: target }
    },
    close() {},
  }
}
