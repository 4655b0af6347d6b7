import { columnOf } from '../../query/rules'
import type { PrimaryKey } from '../../query/types'
import type { SqlColumn, SqlOptions, SqlParam, SqlStatement } from './types'

/** What the parts of one statement share. Parts may be built in any order, and used more than once. */
export interface SqlBuilder {
  options: SqlOptions<PrimaryKey>
  isPostgres: boolean
  /** The quoted table, with its schema. */
  table: string
  column(field: string): SqlColumn
  /** A column, qualified so that it is never taken for an alias of the same name. */
  ref(column: SqlColumn): string
  bind(value: SqlParam): string
  /** The app's own conditions, which every statement has. */
  guards(): string[]
  finish(sql: string): SqlStatement
}

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`
export const nameOf = ({ field, column = field }: SqlColumn): string => column
export const whereAll = (conditions: string[]): string =>
  conditions.length ? ` WHERE ${conditions.join(' AND ')}` : ''

/** `alias` is what the table is called in the statement. */
export function createBuilder(options: SqlOptions<PrimaryKey>, alias: string = options.table): SqlBuilder {
  const { dialect, table, schema, primaryKey, scope = {}, where } = options
  if (dialect !== 'postgres' && dialect !== 'sqlite') {
    throw new TypeError('The `dialect` must be "postgres" or "sqlite".')
  }
  if (!table || !primaryKey?.length) throw new TypeError('A SQL source needs a `table` and a `primaryKey`.')
  const computed = options.columns.find(({ value, expression }) => typeof value === 'function' && !expression)
  if (computed) {
    throw new TypeError(
      `SQL cannot run the \`value\` function of "${computed.field}". Give the column an \`expression\`.`,
    )
  }
  const isPostgres = dialect === 'postgres'
  const values: SqlParam[] = []
  const ref = (column: SqlColumn): string =>
    column.expression ? `(${column.expression})` : `${quoteName(alias)}.${quoteName(nameOf(column))}`

  function bind(value: SqlParam): string {
    if (value === undefined) throw new TypeError('A value in `scope` or `where` is undefined.')
    return `\0${values.push(typeof value === 'boolean' && !isPostgres ? +value : value) - 1}\0`
  }

  return {
    options,
    isPostgres,
    table: (schema ? `${quoteName(schema)}.` : '') + quoteName(table),
    column: (field) => columnOf(field, options),
    ref,
    bind,
    guards: () => [
      ...Object.entries(scope).map(
        ([field, value]) => `${ref({ field })} ${value === null ? 'IS NULL' : `= ${bind(value)}`}`,
      ),
      ...(where ? [`(${where(bind)})`] : []),
    ],
    // Placeholders are numbered last, because SQLite's count by their place in the text.
    finish(marked) {
      const params: SqlParam[] = []
      const parts = marked.split('\0').map((part, i) => {
        if (i % 2 === 0) return part
        params.push(values[+part])
        return isPostgres ? `$${params.length}` : '?'
      })
      return { sql: parts.join(''), params }
    },
  }
}
