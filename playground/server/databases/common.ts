import { execFileSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import type { SqlDriver, SqlParam } from '../../../src/sources'
import type { ColumnType, Table } from '../tables'

export interface Database {
  driver: SqlDriver
  /** Makes and fills a table, and says where it is. */
  load(name: string, table: Table): Promise<{ table: string; schema?: string }>
  close(): Promise<void> | void
}

/** For a database whose tables outlive the playground. They are made anew each time. */
export const prefixed = (name: string): string => `winnow_playground_${name}`

export const columnsSql = ({ columns }: Table, types: Record<ColumnType, string>): string =>
  columns.map(([name, type, constraint = '']) => `${name} ${types[type]} ${constraint}`).join(', ')

/** The rows as arrays of cells, some at a time. */
export function* batchesOf({ columns, read }: Table, size: number): Generator<SqlParam[][]> {
  const names = ['id', ...columns.map(([name]) => name)]
  const rows = read() as Record<string, SqlParam | undefined>[]
  for (let start = 0; start < rows.length; start += size)
    yield rows.slice(start, start + size).map((row) => names.map((name) => row[name] ?? null))
}

/** `cell` for the key and each column, counting from 0. */
export const cellsSql = ({ columns }: Table, cell: (index: number, type: ColumnType) => string): string =>
  [cell(0, 'integer'), ...columns.map(([, type], i) => cell(i + 1, type))].join(', ')

/** The drivers that the ordinary install leaves out are those of the back-end tests. */
export function requireDriver<Module>(name: string): Module {
  const root = new URL('../../../', import.meta.url)
  const install = ['scripts/ensure-deps.js', 'tests/backends']
  execFileSync(process.execPath, install, { cwd: fileURLToPath(root), stdio: 'inherit' })
  return createRequire(new URL('tests/backends/package.json', root))(name) as Module
}
