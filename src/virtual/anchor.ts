export type KeyAt = (index: number) => unknown

/** An item's index before a change to the list, and after it. */
export type Move = [from: number, to: number]

/** How many items may come and go above the viewport, beyond the change in count, and still be noticed. */
const searchMargin = 1000

/**
 * Picks the item to hold still after the list has changed, from those that were `seen` (key to index, in order).
 * There is none after a sort, because following one item to its new place would throw the user across the list.
 */
export function findAnchor(
  seen: Map<unknown, number>,
  keyAt: KeyAt,
  count: number,
  growth: number,
  atStart: boolean,
): Move | undefined {
  const entries = [...seen]
  if (!entries.length) return
  const [firstKey, first] = entries[0]
  if (keyAt(first) === firstKey) return [first, first]
  if (entries.every(([key, index]) => keyAt(index + growth) === key)) return [first, first + growth]

  const moves: Move[] = []
  const end = Math.min(count, first + seen.size + Math.max(growth, 0) + searchMargin)
  for (let to = Math.max(0, first + Math.min(growth, 0) - searchMargin); to < end; to++) {
    const from = seen.get(keyAt(to))
    if (from !== undefined && moves.push([from, to]) === seen.size) break
  }
  const inOrder = moves.every(([from], at) => !at || from > moves[at - 1][0])
  // Someone at the top of a list whose filter is widened expects to stay at the top.
  if (inOrder && growth && !atStart) return moves[0]
  // Most items have moved as far as the next one, though a few may have come, gone or moved among them.
  const paired = moves.filter(
    ([from, to], at) => !moves[at + 1] || moves[at + 1][1] - moves[at + 1][0] === to - from,
  )
  if (paired.length > seen.size / 2) return paired[0]
}
