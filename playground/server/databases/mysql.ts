import { mysqlDriver } from '../../../src/sources'
import { batchesOf, cellsSql, columnsSql, prefixed, requireDriver, type Database } from './common'

type Pool = Parameters<typeof mysqlDriver>[0] & { end(): Promise<void> }

const types = {
  integer: 'int',
  double: 'double',
  boolean: 'boolean',
  text: 'varchar(200)',
  timestamp: 'datetime',
}

export function openMysql(url: string): Database {
  const pool = requireDriver<{ createPool(url: string): Pool }>('mysql2/promise').createPool(url)
  const driver = mysqlDriver(pool)
  return {
    driver,
    // A tree's query names its table twice, which MySQL does not allow of a temporary one.
    async load(name, table) {
      const target = prefixed(name)
      const indexes = table.indexed.map((column) => `INDEX (${column})`)
      await driver.execute(`DROP TABLE IF EXISTS ${target}`, [])
      await driver.execute(
        `CREATE TABLE ${target} (id int PRIMARY KEY AUTO_INCREMENT, ${columnsSql(table, types)}, ${indexes})
          AUTO_INCREMENT = ${table.nextId} CHARACTER SET utf8mb4`,
        [],
      )
      const row = `(${cellsSql(table, () => '?')})`
      for (const rows of batchesOf(table, 2000))
        await driver.execute(`INSERT INTO ${target} VALUES ${rows.map(() => row)}`, rows.flat())
      await driver.execute(`ANALYZE TABLE ${target}`, [])
      return { table: target }
    },
    close: () => pool.end(),
  }
}
