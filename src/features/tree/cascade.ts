import type { Key } from '../../query/types'
import { withDescendants, type Family } from './model'

/**
 * Spreads a change of `keys` down to their descendants, and up to the ancestors that it completes or breaks. It passes
 * through a row that cannot be selected, which keeps no ancestor from being complete.
 */
export function cascade(
  family: Family,
  selection: Set<Key>,
  keys: readonly Key[],
  selected: boolean,
  isSelectable: (key: Key) => boolean = () => true,
): void {
  for (const key of withDescendants(family, keys)) {
    if (!selected) selection.delete(key)
    else if (!selection.has(key) && isSelectable(key)) selection.add(key)
  }
  function isComplete(parent: Key): boolean {
    const open = new Set([parent])
    for (const key of open) {
      if (!family.knowsChildren(key)) return false
      for (const child of family.childrenOf(key)) {
        if (selection.has(child)) continue
        if (isSelectable(child)) return false
        open.add(child)
      }
    }
    return true
  }

  const passed = new Set<Key>()
  /** Returns whether the change goes on to the row's own parent. */
  function follow(key: Key): boolean {
    if (selection.has(key)) return !selected && selection.delete(key)
    if (selected && !isComplete(key)) return false
    if (!isSelectable(key)) return !passed.has(key) && !!passed.add(key)
    return selected && !!selection.add(key)
  }

  // A parent is looked at once for each round, however many of its children changed in it.
  for (let changed = keys; changed.length;) {
    const parents = new Set(changed.map(family.parentOf))
    changed = [...parents].filter((key): key is Key => key !== undefined && follow(key))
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
