import type { SqlBuilder } from './builder'
import type { Storage } from './dialects/dialect'
import type { SqlExecute, SqlStatement } from './types'

/** By field. */
export type Storages = ReadonlyMap<string, Storage>

export type Run = (statement: SqlStatement) => Promise<Record<string, unknown>[]>

interface Entry {
  storages: Promise<Storages>
  expiresAt: number
}

const keptForMs = 60_000
const mostEntries = 500

// By `execute`, which outlives the sources that an app makes for each request.
const caches = /* @__PURE__ */ new WeakMap<SqlExecute, Map<string, Entry>>()

/** How the source's columns are stored. Callers share the statement, so `run` must heed no signal. */
export function readStorages(
  sql: SqlBuilder,
  execute: SqlExecute,
  run: Run,
  mustBeFresh = false,
): Promise<Storages> {
  const { inspection } = sql.dialect
  if (!inspection) return Promise.resolve(new Map())
  const { columns } = sql.options
  const cache = caches.get(execute) ?? new Map<string, Entry>()
  caches.set(execute, cache)
  const id = JSON.stringify([
    sql.table,
    columns.map((one) => [one.field, one.column, one.expression, one.dataType]),
  ])
  const known = cache.get(id)
  // Another request's failure may be its own, as that of a transaction that it is in.
  if (known && !mustBeFresh && known.expiresAt > Date.now())
    return known.storages.catch(() => readStorages(sql, execute, run, true))

  const statement = inspection.select(sql)
  if (!statement) return Promise.resolve(new Map())
  const storages = run(statement).then(
    (records): Storages => inspection.read(records, columns),
    (error): Storages => {
      if (inspection.isClosed?.(Object(error))) return new Map()
      throw error
    },
  )
  if (cache.size >= mostEntries) cache.clear()
  cache.set(id, { storages, expiresAt: Date.now() + keptForMs })
  storages.catch(() => cache.delete(id))
  return storages
}
