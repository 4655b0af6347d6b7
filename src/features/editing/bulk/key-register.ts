import type { Key } from '../../../query/types'
import { keyAfter } from '../changed-keys'
import type { GridWithEdits } from '../context'

/** The keys that are in use, as one gesture hands out more. */
export interface KeyRegister {
  has(key: Key): boolean
  add(key: Key): void
  /** A key for a new row that has none, of a type as `typeof` names it. */
  next(type: string): Key
}

const successor = (key: Key): Key =>
  typeof key === 'number' ? key + 1 : key.replace(/\d+$/, (digits) => String(BigInt(digits) + 1n))

export function keyRegister(grid: GridWithEdits): KeyRegister {
  const { edits, props, source, keyOf } = grid
  // Looking local rows up one by one would take a pass over the data for each.
  const isListed = !source.value.partial && !source.value.hierarchy
  let listed: Set<Key | undefined> | undefined
  const taken = (): Set<Key | undefined> =>
    (listed ??= new Set([
      ...((isListed && props.data?.map(keyOf)) || []),
      ...edits.store.changes.flatMap((change) => [change.key, keyAfter(grid, edits.cells.toChange(change))]),
    ]))
  const has = (key: Key): boolean => taken().has(key) || (!isListed && edits.exists(key))
  let last: Key | undefined
  return {
    has,
    add: (key) => void taken().add(key),
    next(type) {
      do last = last === undefined ? edits.freeKey(type) : successor(last)
      while (has(last))
      return last
    },
  }
}
