// Runs the sources against real servers: installs what is missing, starts PostgreSQL on loopback, and cleans up.
import { execFileSync, spawnSync } from 'node:child_process'
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { randomUUID } from 'node:crypto'

const isRoot = process.getuid?.() === 0
const run = (command, args, options) => execFileSync(command, args, { stdio: 'inherit', ...options })

function findPostgres() {
  const debian = '/usr/lib/postgresql'
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => b - a) : []
  return [...versions.map((version) => join(debian, version, 'bin')), ...process.env.PATH.split(':')].find(
    (folder) => existsSync(join(folder, 'initdb')),
  )
}

function installPostgres() {
  if (!existsSync('/usr/bin/apt-get'))
    throw new Error('Install PostgreSQL 14 or later, with `initdb` on the PATH.')
  const [command, ...prefix] = [
    ...(isRoot ? [] : ['sudo']),
    'env',
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
  ]
  run(command, [...prefix, 'update', '-qq'])
  run(command, [...prefix, 'install', '-y', '-qq', 'postgresql'])
  return findPostgres()
}

async function freePort() {
  const server = createServer()
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  await new Promise((resolve) => server.close(resolve))
  return port
}

run(process.execPath, ['scripts/ensure-deps.js', 'tests/backends'])
const bin = findPostgres() ?? installPostgres()
const port = await freePort()
const password = randomUUID()
const cwd = mkdtempSync(join(tmpdir(), 'winnow-postgres-'))

// PostgreSQL refuses to run as root.
const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']))
const owner = isRoot ? { uid: idOf('-u'), gid: idOf('-g') } : {}
if (isRoot) chownSync(cwd, owner.uid, owner.gid)
const postgres = (program, args) =>
  run(join(bin, program), ['-D', 'data', ...args], { ...owner, cwd, stdio: ['ignore', 'ignore', 'inherit'] })

// An interruption ends the tests, and this process lives on to stop the server.
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {})
try {
  writeFileSync(join(cwd, 'password'), password, { mode: 0o644 })
  const locale = ['--encoding=UTF8', '--lc-collate=C', '--lc-ctype=C.UTF-8', '--lc-messages=C']
  postgres('initdb', [
    '--username=winnow',
    '--pwfile=password',
    '--auth=scram-sha-256',
    '--no-sync',
    ...locale,
  ])
  const settings = `-h 127.0.0.1 -p ${port} -c unix_socket_directories= -c fsync=off`
  postgres('pg_ctl', ['start', '--wait', '--log=log', '-o', settings])
  const env = {
    ...process.env,
    TEST_DATABASE_URL: `postgres://winnow:${password}@127.0.0.1:${port}/postgres`,
  }
  const vitest = ['vitest', 'run', '--config', 'tests/backends/vitest.config.ts', ...process.argv.slice(2)]
  process.exitCode = spawnSync('npx', vitest, { stdio: 'inherit', env }).status ?? 1
} finally {
  if (existsSync(join(cwd, 'data', 'postmaster.pid'))) postgres('pg_ctl', ['stop', '--mode=immediate'])
  rmSync(cwd, { recursive: true })
}
