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
  const [anchor] = moves
  const asOneBlock =
    moves.length > seen.size / 2 && moves.every(([from, to]) => to - from === anchor[1] - anchor[0])
  const inOrder = moves.every(([from], at) => !at || from > moves[at - 1][0])
  // Someone at the top of a list whose filter is widened expects to stay at the top.
  if (asOneBlock || (inOrder && growth && !atStart)) return anchor
  // A few rows have come, gone or moved within the view, and most still stand next to their neighbours.
  const paired = moves.filter(
    ([from, to], at) => moves[at + 1]?.[0] === from + 1 && moves[at + 1][1] === to + 1,
  )
  if (!atStart && paired.length > seen.size / 2) return paired[0]
}
