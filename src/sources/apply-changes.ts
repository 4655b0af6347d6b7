import type { Key } from '../query/types'
import type { Change } from './types'

function withValue(object: object, field: string, value: unknown): object {
  // A copy keeps the row's class, and so its getters and methods.
  const copy = Object.assign(Object.create(Object.getPrototypeOf(object)), object)
  const dot = field in object ? -1 : field.indexOf('.')
  const name = dot < 0 ? field : field.slice(0, dot)
  const inner = Object.hasOwn(copy, name) && copy[name] && typeof copy[name] === 'object' ? copy[name] : {}
  // Defined, not assigned: no setter runs, and `__proto__` is a name like any other.
  return Object.defineProperty(copy, name, {
    value: dot < 0 ? value : withValue(inner, field.slice(dot + 1), value),
    enumerable: true,
    writable: true,
    configurable: true,
  })
}

/** A copy of a row with new values in some fields, which may be dotted paths. */
export function withValues<Row extends object>(row: Row, values: object): Row {
  return Object.entries(values).reduce((copy, [field, value]) => withValue(copy, field, value) as Row, row)
}

/** A new array with the changes made. Rows that do not change are the same objects. */
export function applyChanges<Row extends object>(
  rows: readonly Row[],
  changes: readonly Change<Row>[],
  keyOf: (row: Row) => Key | undefined,
): Row[] {
  const byKey = new Map<Key | undefined, Change<Row>>(changes.map((change) => [change.key, change]))
  const result: Row[] = []
  for (const row of rows) {
    const change = byKey.get(keyOf(row))
    if (change?.type !== 'delete')
      result.push(change?.type === 'update' ? withValues(row, change.values) : row)
  }
  for (const change of changes) if (change.type === 'add') result.push(change.row as Row)
  return result
}

/** Makes rows from values in the order of the fields. Dotted fields give nested objects. */
export function rowBuilder<Row = object>(fields: readonly string[]): (values: readonly unknown[]) => Row {
  const isFlat = !fields.some((field) => field.includes('.'))
  return (values) => {
    const flat = Object.fromEntries(fields.map((field, i) => [field, values[i]]))
    return (isFlat ? flat : withValues({}, flat)) as Row
  }
}
