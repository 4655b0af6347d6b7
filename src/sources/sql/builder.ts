import { columnOf } from '../../query/rules'
import type { PrimaryKey } from '../../query/types'
import { dialectOf } from './dialects'
import { nameOf } from './dialects/common'
import type { Dialect, Storage } from './dialects/dialect'
import type { Storages } from './storage'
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
  /** The same as it is stored, which differs where the database's type is not the column's `dataType`. */
  bareRef(column: SqlColumn): string
  /** Undefined unless the dialect has asked the database. */
  storageOf(column: SqlColumn): Storage | undefined
  bind(value: SqlParam): string
  /** The app's own conditions, which every statement has. */
  guards(): string[]
  finish(sql: string): SqlStatement
}

export const whereAll = (conditions: string[]): string =>
  conditions.length ? ` WHERE ${conditions.join(' AND ')}` : ''

export function createBuilder(options: SqlOptions<PrimaryKey>, storages?: Storages): SqlBuilder {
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
  const bareRef = (column: SqlColumn): string =>
    column.expression ? `(${column.expression})` : `${quote(table)}.${quote(nameOf(column))}`

  function bind(value: SqlParam): string {
    if (value === undefined) throw new TypeError('A value in `scope` or `where` is undefined.')
    return `\0${values.push(param(value)) - 1}\0`
  }

  function storageOf({ field, expression, multiple }: SqlColumn): Storage | undefined {
    const storage = storages?.get(field)
    // A copy of a column with another expression stands for a value that has been made from it.
    return storage && !multiple && expression === builder.column(field).expression ? storage : undefined
  }

  function ref(column: SqlColumn): string {
    const storage = storageOf(column)
    return (storage && dialect.inspection?.cell(bareRef(column), column, storage, builder)) ?? bareRef(column)
  }

  const builder: SqlBuilder = {
    options,
    dialect,
    quote,
    table: (schema ? `${quote(schema)}.` : '') + quote(table),
    column: (field) => columnOf(field, options),
    ref,
    bareRef,
    storageOf,
    bind,
    guards: () => [
      ...Object.entries(scope).map(
        ([field, value]) => `${bareRef({ field })} ${value === null ? 'IS NULL' : `= ${bind(value)}`}`,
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
  return builder
}
