// Holds seeded queries on each database against the local engine, and shrinks any difference:
// npm run fuzz -- [--count 100000] [--seed 1] [--database postgres,mysql]
import { execFileSync, spawnSync } from 'node:child_process'
import { parseArgs } from 'node:util'

/** Each database of `databases.ts`, and the variable of a server that must be started for it. */
const databases = {
  sqlite: null,
  postgres: 'TEST_DATABASE_URL',
  mysql: 'TEST_MYSQL_URL',
  mariadb: 'TEST_MARIADB_URL',
  duckdb: null,
  trino: null,
}

const { values } = parseArgs({
  options: {
    count: { type: 'string' },
    seed: { type: 'string', default: '1' },
    database: { type: 'string', default: Object.keys(databases).join() },
  },
})
const names = values.database.split(',')
const unknown = names.find((name) => !Object.hasOwn(databases, name))
if (unknown !== undefined)
  throw new Error(`--database takes ${Object.keys(databases).join(', ')}, not "${unknown}".`)
for (const option of ['count', 'seed'])
  if (!/^[1-9]\d{0,8}$/.test(values[option] ?? '1'))
    throw new Error(`--${option} takes a whole number from 1 to 999999999, not "${values[option]}".`)

execFileSync(process.execPath, ['scripts/ensure-deps.js', 'tests/backends'], { stdio: 'inherit' })
const { withServers } = await import('../servers/index.js')

// An interruption ends the run, and this process lives on to stop the server.
let isInterrupted = false
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => (isInterrupted = true))

const failed = []
for (const database of names) {
  if (isInterrupted) break
  const { status } = await withServers([databases[database]].filter(Boolean), () =>
    spawnSync('npx', ['vitest', 'run', '--config', 'tests/backends/fuzz/vitest.config.ts'], {
      stdio: 'inherit',
      env: { ...process.env, FUZZ: JSON.stringify({ ...values, database }) },
    }),
  )
  if (status !== 0) failed.push(database)
}
if (failed.length) console.error(`Failed on: ${failed.join(', ')}`)
process.exitCode = failed.length || isInterrupted ? 1 : 0
