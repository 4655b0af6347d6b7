import { quote } from '../../query/errors'
import type { SqlParam } from './types'

/** A quote is the only character that has a meaning in Trino's strings. */
const textLiteral = (text: string): string => `'${text.replaceAll("'", "''")}'`

function numberLiteral(value: number): string {
  const text = String(value)
  // A short decimal takes the type of the column, so that a `real` can equal 0.1. A long one may be rounded on its way.
  const isShort = /^-?[\d.]+$/.test(text) && text.replace(/^-?[0.]*|\./g, '').length <= 15
  return Number.isSafeInteger(value) || isShort ? text : `DOUBLE '${text}'`
}

function literal(value: SqlParam): string {
  if (value === null) return 'NULL'
  if (typeof value === 'string') return textLiteral(value)
  if (typeof value === 'number') return numberLiteral(value)
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE'
  throw new TypeError(`A parameter must be text, a number, a boolean or null, not ${quote(value)}.`)
}

/** Trino's protocol has no place for values but the literals after `USING`. The statement is parsed apart from them. */
export const withParams = (sql: string, params: SqlParam[]): string =>
  params.length ? `EXECUTE IMMEDIATE ${textLiteral(sql)} USING ${params.map(literal).join(', ')}` : sql
