export const columns = [
  { field: 'id', dataType: 'number' },
  { field: 'customer', dataType: 'string' },
  { field: 'amount', dataType: 'currency' },
  { field: 'placed', dataType: 'dateTime', notBlank: true },
  { field: 'shipped', dataType: 'date' },
  { field: 'paid', dataType: 'boolean' },
]

export const schema = 'winnow_bench'

/** Makes the table unless it is there, and gives its name. One day's orders number thousands, and a tenth are not shipped. */
export async function prepareTable(pool, rowCount) {
  const table = `orders_${rowCount}`
  const name = `${schema}.${table}`
  // A crash of the server empties an unlogged table.
  const isLoaded = await pool.query(`SELECT FROM ${name} LIMIT 1`).then(
    ({ rows }) => rows.length > 0,
    () => false,
  )
  if (isLoaded) return table
  console.error(`Loading ${rowCount.toLocaleString('en')} rows.`)
  await pool.query(`SET LOCAL maintenance_work_mem = '1GB';
    CREATE SCHEMA IF NOT EXISTS ${schema}; DROP TABLE IF EXISTS ${name};
    CREATE UNLOGGED TABLE ${name} AS
      SELECT i AS id, 'Customer ' || i * 7919 % 100003 AS customer, (i * 104729 % 100000 / 100.0)::numeric(8, 2) AS amount,
        timestamptz '2015-01-01Z' + i * interval '31.000007 seconds' AS placed,
        CASE WHEN i % 10 > 0 THEN date '2015-01-02' + (i / 2787 + i % 3)::int END AS shipped, i % 7 > 0 AS paid
      FROM generate_series(1, ${rowCount}::bigint) AS i;
    ALTER TABLE ${name} ADD PRIMARY KEY (id);
    CREATE INDEX ON ${name} (placed, id);
    CREATE INDEX ON ${name} (shipped DESC NULLS LAST, id)`)
  await pool.query(`VACUUM ANALYZE ${name}`)
  return table
}
