import type { DataType } from '../../query/types'
import type { SqlColumn } from './types'

const dataTypes: DataType[] = [
  'string',
  'number',
  'currency',
  'percent',
  'boolean',
  'date',
  'dateTime',
  'time',
]

// Each request may make its own source.
const warned = new Set<string>()

/** Without TypeScript, it is easy to write the database's name for a type, such as `integer`. */
export function warnOfUnknownTypes(columns: readonly SqlColumn[]): void {
  for (const { field, dataType } of columns) {
    if (!dataType || dataTypes.includes(dataType)) continue
    const message = `[vue-winnow] The column "${field}" has the unknown dataType "${dataType}". Use one of: ${dataTypes.join(', ')}.`
    if (!warned.has(message)) console.warn(message)
    warned.add(message)
  }
}
