import { trinoDriver } from 'vue-winnow/sources'
import { columns, rows } from '../differential-data'
import { startTrino } from './servers/trino.js'

/** The cluster of TEST_TRINO_URL, which needs the catalogue `memory`, or else a new one. The schema is its own. */
export async function openTrino() {
  const cluster = process.env.TEST_TRINO_URL ? { url: process.env.TEST_TRINO_URL } : await startTrino()
  const options = { url: cluster.url, user: 'winnow', catalog: 'memory', schema: `test_${process.pid}` }
  const driver = trinoDriver(options)
  await driver.execute(`CREATE SCHEMA ${options.schema}`, [])
  async function close() {
    if (cluster.stop) return cluster.stop()
    for (const { Table } of await driver.execute('SHOW TABLES', []))
      await driver.execute(`DROP TABLE "${Table}"`, [])
    await driver.execute(`DROP SCHEMA ${options.schema}`, [])
  }
  return { options, driver, killWorker: cluster.killWorker, close }
}

/** `types` are by the name of the column. The rows go in as JSON, and in parts, so that each worker gets some. */
export async function createTable({ execute }, table, types, records, parts = 1) {
  const cells = Object.entries(types).map(([name, type]) => {
    const json = `json_extract(record, '$.${name}')`
    return `CAST(${/^(date|time)/.test(type) ? `CAST(${json} AS varchar)` : json} AS ${type})`
  })
  await execute(
    `CREATE TABLE ${table} (${Object.entries(types).map(([name, type]) => `"${name}" ${type}`)})`,
    [],
  )
  for (let part = 0; part < parts; part++) {
    await execute(
      `INSERT INTO ${table} SELECT ${cells} FROM UNNEST(CAST(json_parse(?) AS array(json))) AS records (record)`,
      [JSON.stringify(records.filter((_, i) => i % parts === part).toReversed())],
    )
  }
}

export function createTrinoThings(driver) {
  const types = [
    ...[
      'integer',
      'varchar(40)',
      'varchar',
      'varchar',
      'integer',
      'decimal(12, 2)',
      'double',
      'boolean',
      'date',
    ],
    ...['timestamp(3) with time zone', 'time(3)'],
  ]
  const stored = rows.map((row) => ({ ...row, seen: row.seen?.replace('T', ' ').replace('Z', ' UTC') }))
  return createTable(
    driver,
    'things',
    Object.fromEntries(columns.map(({ field }, i) => [field, types[i]])),
    stored,
    4,
  )
}
