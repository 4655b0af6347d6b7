import { columnOf } from '../../query/rules'
import type { PrimaryKey } from '../../query/types'
import { dialectOf } from './dialects'
import { nameOf } from './dialects/common'
import type { Dialect } from './dialects/dialect'
import type { SqlColumn, SqlOptions, SqlParam, SqlStatement } from './types'

/** What the parts of one statement share. Parts may be built in any order, and used more than once. */
export interface SqlBuilder {
  options: SqlOptions<PrimaryKey>
  dialect: Dialect
  /** The quoted table, with its schema. */
  table: string
  /** Quotes a name or an alias. */
  quote(name: string): string
  column(field: string): SqlColumn
  /** A column, qualified so that it is never taken for an alias of the same name. */
  ref(column: SqlColumn): string
  bind(value: SqlParam): string
  /** The app's own conditions, which every statement has. */
  guards(): string[]
  finish(sql: string): SqlStatement
}

export const whereAll = (conditions: string[]): string =>
  conditions.length ? ` WHERE ${conditions.join(' AND ')}` : ''

/** `alias` is what the table is called in the statement. */
export function createBuilder(options: SqlOptions<PrimaryKey>, alias: string = options.table): SqlBuilder {
  const { table, schema, primaryKey, scope = {}, where } = options
  const dialect = dialectOf(options.dialect)
  if (!table || !primaryKey?.length) throw new TypeError('A SQL source needs a `table` and a `primaryKey`.')
  const computed = options.columns.find(({ value, expression }) => typeof value === 'function' && !expression)
  if (computed) {
    throw new TypeError(
      `SQL cannot run the \`value\` function of "${computed.field}". Give the column an \`expression\`.`,
    )
  }
  const { quote, param = (value) => value } = dialect
  const values: SqlParam[] = []
  const ref = (column: SqlColumn): string =>
    column.expression ? `(${column.expression})` : `${quote(alias)}.${quote(nameOf(column))}`

  function bind(value: SqlParam): string {
    if (value === undefined) throw new TypeError('A value in `scope` or `where` is undefined.')
    return `\0${values.push(param(value)) - 1}\0`
  }

  return {
    options,
    dialect,
    quote,
    table: (schema ? `${quote(schema)}.` : '') + quote(table),
    column: (field) => columnOf(field, options),
    ref,
    bind,
    guards: () => [
      ...Object.entries(scope).map(
        ([field, value]) => `${ref({ field })} ${value === null ? 'IS NULL' : `= ${bind(value)}`}`,
      ),
      ...(where ? [`(${where(bind)})`] : []),
    ],
    // Placeholders are numbered last, because a `?` counts by its place in the text.
    finish(marked) {
      const params: SqlParam[] = []
      const parts = marked.split('\0').map((part, i) => {
        if (i % 2 === 0) return part
        params.push(values[+part])
        return dialect.placeholder(params.length, values[+part])
      })
      return { sql: parts.join(''), params }
    },
  }
}
