import { startMariadb } from './mariadb.js'
import { startMysql } from './mysql.js'
import { startPostgres } from './postgres.js'

/** Each server, by the environment variable that holds its URL. */
const servers = {
  TEST_DATABASE_URL: startPostgres,
  TEST_MYSQL_URL: startMysql,
  TEST_MARIADB_URL: startMariadb,
}

export const serverVariables = Object.keys(servers)

/** Starts the servers whose variables are not set yet, and sets them while `work` runs. */
export async function withServers(variables, work) {
  const missing = variables.filter((variable) => !process.env[variable])
  const results = await Promise.allSettled(missing.map(async (variable) => servers[variable]()))
  try {
    results.forEach((result, index) => {
      if (result.status === 'rejected') throw result.reason
      process.env[missing[index]] = result.value.url
    })
    return await work()
  } finally {
    for (const variable of missing) delete process.env[variable]
    await Promise.all(results.map((result) => result.value?.stop()))
  }
}
