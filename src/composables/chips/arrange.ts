import { sameJson } from '../../query/json'
import type { Key } from '../../query/types'

function sharedWith(keys: readonly Key[], others: readonly Key[]): Key[] {
  const kept = new Set(others)
  return [...new Set(keys)].filter((key) => kept.has(key))
}

/**
 * The order in which to show the `given` keys. The `stored` order holds while the app only adds and removes chips, and
 * gives way when the app rearranges them.
 */
export function arrange(given: readonly Key[], givenBefore: readonly Key[], stored: readonly Key[]): Key[] {
  if (!sameJson(sharedWith(given, givenBefore), sharedWith(givenBefore, given))) return [...given]
  const order = sharedWith(stored, given)
  const placed = new Set(order)
  given.forEach((key, index) => placed.has(key) || order.splice(index, 0, key))
  return order
}

/** The order with `key` in front of `next`, or last when there is no next. */
export function placeBefore(order: readonly Key[], key: Key, next: Key | undefined): Key[] {
  const others = order.filter((other) => other !== key)
  others.splice(next === undefined ? others.length : others.indexOf(next), 0, key)
  return others
}
