import Database from 'better-sqlite3'
import pg from 'pg'
import { pgDriver, sqliteDriver, sqlSource } from 'vue-winnow/sources'
import { options } from '../../differential-data'
import { createThings, limits } from '../../differential-suite'

/** A name that no other run on the same server has. */
const scratch = `fuzz_${process.pid}`

async function thingsIn(driver, known, own = {}) {
  await createThings(driver)
  const source = (more) => sqlSource({ ...options, ...driver, table: 'things', ...own, ...more })
  return { source, limits: [limits.textSortsByCodePoint, ...known] }
}

/** Each puts the shared rows in a database. `defer` takes what must be undone, and runs the last first. */
export const databases = {
  sqlite: () => thingsIn(sqliteDriver(new Database(':memory:')), []),

  async postgres(defer) {
    const url = new URL(process.env.TEST_DATABASE_URL)
    const admin = new pg.Pool({ connectionString: url.href })
    defer(() => admin.end())
    await admin.query(`CREATE DATABASE ${scratch}`)
    defer(() => admin.query(`DROP DATABASE ${scratch}`))
    url.pathname = scratch
    const pool = new pg.Pool({ connectionString: url.href, options: '-c TimeZone=Pacific/Auckland' })
    defer(() => pool.end())
    await pool.query('CREATE EXTENSION unaccent')
    return thingsIn(pgDriver(pool), [limits.hasItsOwnAccentRules], { functions: { unaccent: 'unaccent' } })
  },
}
