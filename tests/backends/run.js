// Runs the sources against real servers: node tests/backends/run.js [file filters] [Vitest's options]
// A server is started only if a chosen test file names its variable, and the variable is not set.
import { execFileSync, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { parseCLI } from 'vitest/node'

execFileSync(process.execPath, ['scripts/ensure-deps.js', 'tests/backends'], { stdio: 'inherit' })
const { serverVariables, withServers } = await import('./servers/index.js')

const vitest = ['vitest', 'run', '--config', 'tests/backends/vitest.config.ts', ...process.argv.slice(2)]
const { filter } = parseCLI([...vitest])
const chosen = readdirSync('tests/backends')
  .map((name) => `tests/backends/${name}`)
  .filter((file) => file.endsWith('.test.ts'))
  .filter((file) => filter.length === 0 || filter.some((part) => file.includes(part) || part.includes(file)))
  .map((file) => readFileSync(file, 'utf8'))
const needed = serverVariables.filter((variable) => chosen.some((text) => text.includes(variable)))

// An interruption ends the tests, and this process lives on to stop the servers.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {})
process.exitCode = await withServers(needed, () => spawnSync('npx', vitest, { stdio: 'inherit' }).status ?? 1)
