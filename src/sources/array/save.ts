import { quote } from '../../query/errors'
import { fieldReader } from '../../query/fields'
import { buildHierarchy } from '../../query/hierarchy/hierarchy'
import { forEachDownward } from '../../query/hierarchy/links'
import { keyFields, keyReader } from '../../query/keys'
import type { HierarchyOptions, Key, PrimaryKey } from '../../query/types'
import { finish } from '../../query/work'
import { withValues } from '../apply-changes'
import { computedReason } from '../check-changes'
import { changeError, noSuchRow, SaveError } from '../errors'
import type { Change, SourceOptions } from '../types'
import { keyMaker } from './key-maker'

/** A row of a class, or an array, is stored as it is. A plain one may have dotted fields, which become nested. */
const newRow = <Row extends object>(given: Partial<Row>): Row =>
  Object.getPrototypeOf(given) === Object.prototype ? withValues({} as Row, given) : (given as Row)

/** Makes all the changes to a copy of the array, or throws. */
export function saveTo<Row extends object>(
  rows: Row[],
  changes: Change<Row>[],
  primaryKey: PrimaryKey,
  columns: SourceOptions['columns'],
): { rows: Row[]; saved: (Row | null)[] } {
  const keyOf = keyReader(primaryKey) as (row: unknown) => Key
  const next: (Row | null)[] = [...rows]
  const places = new Map(rows.map((row, place) => [keyOf(row), place]))
  const computed = new Set(columns.filter(({ value }) => value).map(({ field }) => field))
  let makeKey: (() => unknown) | undefined
  function newKey(keyField: string): unknown {
    makeKey ??= keyMaker(
      [...rows, ...changes.map((change) => (change.type === 'add' ? change.row : undefined))].map(
        fieldReader(keyField),
      ),
      columns.find(({ field }) => field === keyField)?.dataType,
    )
    return makeKey()
  }

  const saved = changes.map((change) => {
    const place = change.type === 'add' ? next.length : places.get(change.key)
    if (place === undefined) throw changeError(change, noSuchRow)
    if (change.type !== 'add') places.delete(change.key)
    if (change.type === 'delete') return (next[place] = null)

    const written = Object.entries(change.type === 'add' ? change.row : change.values)
    for (const [field, cell] of written)
      if (computed.has(field) && (cell != null || change.type === 'update'))
        throw changeError(change, computedReason(field))

    let row = change.type === 'add' ? newRow(change.row) : withValues(next[place] as Row, change.values)
    if ((keyOf(row) ?? '') === '') {
      if (change.type === 'update' || typeof primaryKey !== 'string') {
        const missing = keyFields(primaryKey).find((field) => fieldReader(field)(row) == null)
        throw changeError(change, `"${missing ?? primaryKey}" needs a value.`)
      }
      row = withValues(row, { [primaryKey]: newKey(primaryKey) })
    }
    if (places.has(keyOf(row))) throw changeError(change, `the key ${quote(keyOf(row))} is taken.`)
    places.set(keyOf(row), place)
    return (next[place] = row)
  })
  return { rows: next.filter((row) => row !== null), saved }
}

/** The rows without those below the deleted keys. Throws if they make no hierarchy. */
export function withoutOrphans<Row>(rows: Row[], deleted: Set<Key>, options: HierarchyOptions): Row[] {
  let links
  try {
    links = finish(buildHierarchy(rows, options)).links
  } catch (cause) {
    throw new SaveError(`Could not save. ${(cause as Error).message}`, { cause })
  }
  const parentKeyOf = keyReader(options.foreignKey)
  const isGone = new Uint8Array(links.top)
  const { top } = links
  finish(
    forEachDownward(links, (row, parent) => {
      isGone[row] = parent === top ? +deleted.has(parentKeyOf(rows[row])!) : isGone[parent]
    }),
  )
  return rows.filter((_, row) => !isGone[row])
}
