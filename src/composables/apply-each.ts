import { quote, toError } from '../query/errors'
import { isRecord } from '../query/json'
import { toKey } from '../query/keys'
import type { Key } from '../query/types'
import type { Change } from '../sources/types'

const isRow = (value: unknown): boolean => !!value && typeof value === 'object'

function checkedKey(change: Change<unknown>): Key {
  if (!isRecord(change)) throw new TypeError(`A change must be an object, not ${quote(change)}.`)
  const { type } = change
  if (type !== 'add' && type !== 'update' && type !== 'delete')
    throw new TypeError(`Its \`type\` must be "add", "update" or "delete", not ${quote(type)}.`)
  if (type === 'add' && !isRow(change.row)) throw new TypeError('An add needs a `row`.')
  if (type === 'update' && !isRow(change.values)) throw new TypeError('An update needs `values`.')
  const key = toKey(change.key)
  // An added row holds its key.
  if (key === undefined && type !== 'add') throw new TypeError('It needs the `key` of a row.')
  return key ?? ''
}

/** Makes changes in order. A bad one costs no other its turn: the error comes after the last, and names the first. */
export function applyEach<Row>(
  changes: readonly Change<Row>[],
  make: (change: Change<Row>, key: Key) => void,
): void {
  if (!Array.isArray(changes))
    throw new TypeError(`\`apply\` takes an array of changes, not ${quote(changes)}.`)
  let first: { index: number; cause: Error } | undefined
  let failures = 0
  for (let index = 0; index < changes.length; index++) {
    try {
      make(changes[index], checkedKey(changes[index]))
    } catch (thrown) {
      first ??= { index, cause: toError(thrown) }
      failures++
    }
  }
  if (!first) return
  const { index, cause } = first
  const others = failures > 1 ? ` ${failures} of the ${changes.length} changes were left out.` : ''
  throw new Error(`Change ${index} was left out. ${cause.message}${others}`, { cause })
}
