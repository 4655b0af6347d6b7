import { findProgram, installFromApt } from './install.js'
import { startMysqlFamily } from './mysql-family.js'

function program(name) {
  const find = () => findProgram(name, ['/usr/sbin'])
  const advice = 'Install MariaDB 10.11 or later, or set TEST_MARIADB_URL to a server.'
  // Unlike mariadb-server, these packages bring no system service.
  if (!find()) installFromApt(['mariadb-server-core', 'mariadb-client-core'], advice)
  return find()
}

export function startMariadb() {
  return startMysqlFamily('mariadb', {
    program: program('mariadbd'),
    initialize: (settings) => [program('mariadb-install-db'), [...settings, '--skip-test-db', '--force']],
  })
}
