import type { QueryColumn, QueryOptions } from './types'
import { warnAbout } from './warn'

type Reader = (row: unknown) => unknown
type Fields = Record<string, unknown> | null | undefined

function propertyReader(key: string): Reader {
  // Getters of a class are fields, but what every object inherits (`__proto__`, `constructor`) is not.
  if (key in Object.prototype)
    return (row) => (row != null && Object.hasOwn(row, key) ? (row as Fields)![key] : undefined)
  return (row) => (row as Fields)?.[key]
}

/** Reads a key or a dotted path. A key that itself has dots wins over the path. */
export function fieldReader(field: string): Reader {
  const direct = propertyReader(field)
  if (!field.includes('.')) return direct
  const steps = field.split('.').map(propertyReader)
  return (row) => {
    let value = direct(row)
    if (value !== undefined) return value
    value = row
    for (const step of steps) value = step(value)
    return value
  }
}

/** One odd row must cost no more than a blank cell. With `options`, the first is reported. */
export function guarded(read: Reader, name = '', options?: QueryOptions): Reader {
  return (row) => {
    try {
      return read(row)
    } catch (error) {
      if (options) warnAbout(name, options, () => `${name} failed, so a cell counts as blank: ${error}`)
    }
  }
}

/** Reads a column's cell, which may be computed. */
export function columnReader({ field, value }: QueryColumn): Reader {
  return value ? guarded(value) : fieldReader(field)
}

/** Like `columnReader`, with a warning when a computed cell fails. */
export function reportingReader({ field, value }: QueryColumn, options: QueryOptions): Reader {
  return value ? guarded(value, `The \`value\` of "${field}"`, options) : fieldReader(field)
}
