import { randomUUID } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { userInfo } from 'node:os'
import { join } from 'node:path'
import { createConnection } from 'mysql2/promise'
import { freePort, startInSandbox } from './sandbox.js'

/** What MySQL and MariaDB have in common. `initialize` gives the command that fills the data folder. */
export function startMysqlFamily(name, { program, initialize, settings = [] }) {
  return startInSandbox(name, {}, async (sandbox) => {
    const inFolder = (file) => join(sandbox.folder, file)
    const common = [
      '--no-defaults',
      `--datadir=${inFolder('data')}`,
      // A server that starts deletes every temporary table in this folder, those of other servers too.
      `--tmpdir=${sandbox.folder}`,
      `--user=${userInfo().username}`,
      '--skip-name-resolve',
      '--innodb-flush-log-at-trx-commit=0',
      '--innodb-doublewrite=0',
    ]
    await sandbox.run(...initialize(common))

    const password = randomUUID()
    const port = await freePort()
    const statements = [
      'CREATE DATABASE winnow;',
      `CREATE USER winnow@'127.0.0.1' IDENTIFIED BY '${password}';`,
      `GRANT ALL ON *.* TO winnow@'127.0.0.1' WITH GRANT OPTION;`,
    ]
    writeFileSync(inFolder('init.sql'), statements.join('\n'))
    sandbox.spawn(program, [
      ...common,
      '--bind-address=127.0.0.1',
      `--port=${port}`,
      `--socket=${inFolder('socket')}`,
      `--init-file=${inFolder('init.sql')}`,
      '--character-set-server=utf8mb4',
      '--skip-log-bin',
      ...settings,
    ])
    // Without TLS, MySQL takes a password only under its own key, which is safe to ask for on loopback.
    const url = `mysql://winnow:${password}@127.0.0.1:${port}/winnow?allowPublicKeyRetrieval=true`
    await sandbox.waitUntil(async () => (await createConnection(url)).end())
    return { url }
  })
}
