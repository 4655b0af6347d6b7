import type { Key } from '../../query/types'
import { withDescendants, type Family } from './model'

/** Spreads a change of `keys` down to their descendants, and up to the ancestors that it completes or breaks. */
export function cascade(family: Family, selection: Set<Key>, keys: readonly Key[], selected: boolean): void {
  for (const key of withDescendants(family, keys)) {
    if (selected) selection.add(key)
    else selection.delete(key)
  }
  const isComplete = (key: Key): boolean =>
    family.knowsChildren(key) && family.childrenOf(key).every((child) => selection.has(child))

  // A parent is looked at once for each round, however many of its children changed in it.
  for (let changed = keys; changed.length;) {
    const parents = new Set(changed.map(family.parentOf))
    changed = [...parents].filter((key): key is Key => {
      if (key === undefined) return false
      return selected ? !selection.has(key) && isComplete(key) && !!selection.add(key) : selection.delete(key)
    })
  }
}

/** The rows that are not selected, and have a descendant that is. */
export function mixedKeys({ parentOf }: Family, selection: ReadonlySet<Key>): Set<Key> {
  const mixed = new Set<Key>()
  for (const key of selection) {
    for (
      let at = parentOf(key);
      at !== undefined && !selection.has(at) && !mixed.has(at);
      at = parentOf(at)
    ) {
      mixed.add(at)
    }
  }
  return mixed
}
