import { randomUUID } from 'node:crypto'
import { existsSync, readdirSync, realpathSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { findProgram, installFromApt } from './install.js'
import { freePort, startInSandbox } from './sandbox.js'

function findInitdb() {
  const debian = '/usr/lib/postgresql'
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => b - a) : []
  return findProgram(
    'initdb',
    versions.map((version) => join(debian, version, 'bin')),
  )
}

function program(name) {
  if (!findInitdb())
    installFromApt(['postgresql'], 'Install PostgreSQL 14 or later, with `initdb` on the PATH.')
  return join(dirname(realpathSync(findInitdb())), name)
}

/** `makeData` fills the folder `data`, and returns the URL, whose port is set here. */
function start(makeData) {
  // PostgreSQL refuses to run as root, and SIGQUIT ends its other processes too.
  return startInSandbox('postgres', { unprivileged: true, stopSignal: 'SIGQUIT' }, async (sandbox) => {
    const url = new URL(await makeData(sandbox))
    url.port = String(await freePort())
    const address = ['-h', url.hostname, '-p', url.port]
    const settings = ['--unix_socket_directories=', '--fsync=off']
    sandbox.spawn(program('postgres'), ['-D', 'data', ...address, ...settings])
    await sandbox.waitUntil(() => sandbox.run(program('pg_isready'), address))
    return { url: url.href }
  })
}

export function startPostgres() {
  return start(async (sandbox) => {
    const password = randomUUID()
    writeFileSync(join(sandbox.folder, 'password'), password, { mode: 0o644 })
    const login = ['--username=winnow', '--pwfile=password', '--auth=scram-sha-256']
    const locale = ['--encoding=UTF8', '--lc-collate=C', '--lc-ctype=C.UTF-8', '--lc-messages=C']
    await sandbox.run(program('initdb'), ['-D', 'data', '--no-sync', ...login, ...locale])
    return `postgres://winnow:${password}@127.0.0.1/postgres`
  })
}

/** A streaming replica of the server at `primaryUrl`. */
export function startPostgresReplica(primaryUrl) {
  return start(async (sandbox) => {
    const options = ['--write-recovery-conf', '--checkpoint=fast', '--no-sync']
    await sandbox.run(program('pg_basebackup'), ['-D', 'data', `--dbname=${primaryUrl}`, ...options])
    return primaryUrl
  })
}
