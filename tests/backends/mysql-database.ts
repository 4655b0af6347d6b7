import { createConnection } from 'mysql2/promise'

/** Makes an empty database whose collation ignores case, accents and trailing spaces, and gives its URL. */
export async function createDatabase(serverUrl: string | undefined, name: string): Promise<string> {
  if (!serverUrl) throw new Error('Run these tests with `npm run test:backends`.')
  const connection = await createConnection(serverUrl)
  await connection.query(`DROP DATABASE IF EXISTS ${name}`)
  await connection.query(`CREATE DATABASE ${name} COLLATE utf8mb4_general_ci`)
  await connection.end()
  const url = new URL(serverUrl)
  url.pathname = name
  return url.href
}
