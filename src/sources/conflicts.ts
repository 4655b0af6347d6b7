import { fieldReader } from '../query/fields'
import type { Key } from '../query/types'
import type { CheckedChange } from './check-changes'
import { conflictError, type ConflictError } from './errors'
import { keyAfter } from './key-parts'
import type { AnySourceOptions } from './prepare'
import { cellComparer } from './same-cell'

/** What one change expects of a row, as that row is stored before any change of the batch. */
export interface RowCheck {
  change: CheckedChange<unknown>
  /** Where the row is stored. It is not the change's key when an earlier change gives the row a new one. */
  key: Key
  conflictWith<Row>(stored: Row | null, savedKeys?: Key[]): ConflictError<Row> | undefined
}

/** What the earlier changes of a batch have done to a row. */
interface History {
  /** Undefined for a row that the batch itself adds or has deleted. */
  storedKey?: Key
  written: Map<string, unknown>
  checked: Set<string>
}

/** The checks for the changes that have a `before`. A batch never conflicts with its own earlier changes. */
export function rowChecks(changes: readonly CheckedChange<unknown>[], options: AnySourceOptions): RowCheck[] {
  // No row stores these, so they cannot be compared with one.
  const computed = new Set(options.columns.filter(({ value }) => value).map(({ field }) => field))
  const comparers = new Map<string, ReturnType<typeof cellComparer>>()
  function isSame(field: string, a: unknown, b: unknown): boolean {
    const compare =
      comparers.get(field) ??
      cellComparer(options.columns.find((column) => column.field === field) ?? { field }, options)
    comparers.set(field, compare)
    return compare(a, b)
  }

  const histories = new Map<string, History>()
  const checks: RowCheck[] = []
  for (const change of changes) {
    const { type, key, values, before } = change
    const history = (type !== 'add' && histories.get(String(key))) || {
      storedKey: type === 'add' ? undefined : key,
      written: new Map(),
      checked: new Set<string>(),
    }
    const { storedKey, written, checked } = history
    if (before && storedKey !== undefined) {
      const fields = Object.keys(before).filter(
        (field) =>
          !computed.has(field) &&
          (!written.has(field) || !(checked.has(field) || isSame(field, written.get(field), before[field]))),
      )
      for (const field of fields) checked.add(field)
      checks.push({
        change,
        key: storedKey,
        conflictWith(stored, savedKeys) {
          const changed = fields.filter((field) => {
            const cell = fieldReader(field)(stored)
            if (isSame(field, cell, before[field])) return false
            return !Object.hasOwn(values, field) || !isSame(field, cell, values[field])
          })
          return stored && !changed.length ? undefined : conflictError(change, stored, changed, savedKeys)
        },
      })
    }
    for (const [field, value] of Object.entries(values)) written.set(field, value)
    if (type === 'delete') history.storedKey = undefined
    const nextKey = keyAfter(change, options.primaryKey)
    if (nextKey !== undefined) histories.set(String(nextKey), history)
  }
  return checks
}
