import { join } from 'node:path'
import { installFromConda } from './install.js'
import { startMysqlFamily } from './mysql-family.js'

export function startMysql() {
  const advice = 'Install micromamba, which fetches MySQL, or set TEST_MYSQL_URL to a MySQL 8 server.'
  const program = join(installFromConda(['mysql-server=8'], advice), 'bin', 'mysqld')
  return startMysqlFamily('mysql', {
    program,
    initialize: (settings) => [program, [...settings, '--initialize-insecure']],
    settings: ['--mysqlx=OFF'],
  })
}
