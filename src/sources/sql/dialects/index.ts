import type { SqlDriver } from '../types'
import type { Dialect } from './dialect'
import { postgres } from './postgres'
import { sqlite } from './sqlite'

/** Only these two have names. Every other dialect comes with its driver, so an app ships it only if it uses it. */
export function dialectOf(given: SqlDriver['dialect']): Dialect {
  const dialect = [postgres, sqlite].find(({ name }) => name === given) ?? given
  if (typeof Object(dialect).placeholder === 'function') return dialect as Dialect
  throw new TypeError(
    'The `dialect` must be "postgres" or "sqlite". For another database, spread its driver into the options.',
  )
}
