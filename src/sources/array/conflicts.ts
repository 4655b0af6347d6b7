import { fieldReader } from '../../query/fields'
import { keyReader } from '../../query/keys'
import { checkBefore, type CheckedChange } from '../check-changes'
import { rowChecks } from '../conflicts'
import type { AnySourceOptions } from '../prepare'
import type { Change } from '../types'

/** Throws a `ConflictError` for the first change whose `before` no longer holds. */
export function refuseConflicts<Row>(
  rows: readonly Row[],
  changes: readonly Change<Row>[],
  options: AnySourceOptions,
  hasColumns: boolean,
): void {
  const seen = changes.flatMap((change) => (change.type !== 'add' && change.before) || [])
  if (!seen.length) return
  // Without declared columns, a field is one that some row has.
  const fields = hasColumns
    ? options.columns.map(({ field }) => field)
    : [...new Set(seen.flatMap((before) => Object.keys(before)))].filter((field) => {
        const read = fieldReader(field)
        return rows.some((row) => read(row) !== undefined)
      })
  const checked = changes.map((change): CheckedChange<unknown> => {
    const { type, key } = change
    if (type === 'add') return { type, key, values: change.row }
    const values = type === 'update' ? change.values : {}
    // An array stores any field, so one that is written is checked even if it is not declared.
    return { type, key, values, before: checkBefore(change, fields.concat(Object.keys(values))) }
  })
  const keyOf = keyReader(options.primaryKey)
  const stored = new Map(rows.map((row) => [keyOf(row), row]))
  for (const check of rowChecks(checked, options)) {
    const conflict = check.conflictWith(stored.get(check.key) ?? null)
    if (conflict) throw conflict
  }
}
