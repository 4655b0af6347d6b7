// What the shared suites need to know of a database in order to set up their tables.

export const dialectName = ({ dialect }) => dialect.name ?? dialect

/** The placeholders of a row of values. */
export const placesFor = (driver, count) =>
  Array.from({ length: count }, (_, i) =>
    /postgres|duckdb/.test(dialectName(driver)) ? `$${i + 1}` : '?',
  ).join()

/** The suites spell their tables for PostgreSQL. MySQL's pools read double quotes as names, by `ANSI_QUOTES`. */
const respellings = {
  postgres: [],
  sqlite: [[/\bserial\b/g, 'INTEGER']],
  mysql: [
    [/\bserial\b/g, 'integer AUTO_INCREMENT'],
    [/\btimestamptz\b/g, 'datetime(6)'],
    [/\btext\b/g, 'varchar(100)'],
    [/\bjsonb\b/g, 'json'],
  ],
  duckdb: [
    [/\bserial\b/g, `integer DEFAULT nextval('ids')`],
    [/\bjsonb\b/g, 'json'],
  ],
}

export async function createTable(driver, table, definition) {
  const name = dialectName(driver)
  await driver.execute(`DROP TABLE IF EXISTS "${table}"`, [])
  if (name === 'duckdb' && definition.includes('serial'))
    await driver.execute('CREATE OR REPLACE SEQUENCE ids', [])
  const columns = respellings[name].reduce((text, [from, to]) => text.replace(from, to), definition)
  await driver.execute(`CREATE TABLE "${table}" (${columns})`, [])
}
