import { fieldReader } from '../query/fields'
import type { Key } from '../query/types'
import { copyRow, setField } from './copy-row'
import type { Change } from './types'

/** A copy of a row, of the same kind, with new values in some fields, which may be dotted paths. */
export function withValues<Row extends object>(row: Row, values: object): Row {
  const copy = copyRow(row)
  for (const [field, value] of Object.entries(values)) {
    const dot = field in copy ? -1 : field.indexOf('.')
    const name = dot < 0 ? field : field.slice(0, dot)
    const inner = dot < 0 ? undefined : fieldReader(name)(copy)
    const parent = inner && typeof inner === 'object' ? inner : {}
    setField(copy, name, dot < 0 ? value : withValues(parent, { [field.slice(dot + 1)]: value }))
  }
  return copy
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
  // A copy of this has each field as its own already, so that `__proto__` is a name like any other.
  const empty: Record<string, unknown> = Object.fromEntries(fields.map((field) => [field, null]))
  return (values) => {
    const flat = { ...empty }
    for (let i = 0; i < fields.length; i++) flat[fields[i]] = values[i]
    return (isFlat ? flat : withValues({}, flat)) as Row
  }
}
