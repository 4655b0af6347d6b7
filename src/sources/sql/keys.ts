import { keyFields } from '../../query/keys'
import type { Key } from '../../query/types'
import { isNumeric, spell, typeReader } from '../../query/values'
import { keyParts } from '../key-parts'
import type { SqlBuilder } from './builder'
import { exactSql, storedValue, textSql, valueSql } from './cells'
import { indexBounds, isDateText } from './filter'
import type { SqlColumn } from './types'

export const bindKey = (key: Key, column: SqlColumn, sql: SqlBuilder): string =>
  sql.dialect.cells.bindKey?.(key, column, sql) ?? sql.bind(key)

/** A key holds a cell as it was loaded, which is not always how the cell is stored. */
function partSql(part: Key, column: SqlColumn, sql: SqlBuilder): string[] {
  const { dataType, epoch } = column
  const ref = sql.ref(column)
  const isRespelled = dataType === 'boolean' || dataType === 'date' || dataType === 'dateTime'
  const read = isRespelled ? typeReader(dataType, 'UTC')(part) : null
  if (read === null) {
    const equal = `${ref} = ${bindKey(part, column, sql)}`
    if (!sql.dialect.saving?.hasLooseKeys || isNumeric(dataType)) return [equal]
    return [equal, `${exactSql(textSql(column, sql), sql)} = ${exactSql(sql.bind(String(part)), sql)}`]
  }
  const value = spell(read, dataType)
  const bound = sql.bind(storedValue(value, column, sql))
  if (epoch || dataType === 'boolean') return [`${ref} = ${bound}`]
  if (isDateText(column, sql) || dataType === 'date')
    return [...indexBounds(value, value, column, sql), `${valueSql(column, sql)} = ${bound}`]
  // A column may keep microseconds, and a key has only milliseconds.
  const next = sql.bind(storedValue(spell(Number(read) + 1, dataType), column, sql))
  return [`${ref} >= ${bound}`, `${ref} < ${next}`]
}

/** The conditions that pick the row whose key has those parts. */
export const partsSql = (parts: Key[], sql: SqlBuilder): string[] =>
  keyFields(sql.options.primaryKey).flatMap((field, i) => partSql(parts[i], sql.column(field), sql))

/** The conditions that pick the row with that key. */
export function keySql(key: Key, sql: SqlBuilder): string[] {
  const parts = keyParts(key, sql.options.primaryKey)
  return parts ? partsSql(parts, sql) : ['FALSE']
}
