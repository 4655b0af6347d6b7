// Places between rows. A flat grid is treated as a tree whose rows are all roots.
import type { Grid } from '../../grid-core/context'
import type { Key } from '../../query/types'

export interface DropPlace {
  /** The position on the page of the row below the place, or the count of rows for the end. */
  index: number
  depth: number
  /** The place is the end of the children of the row above `index`, however many of them show. */
  isInside?: boolean
}

export const depthAt = ({ source }: Grid, index: number): number =>
  source.value.hierarchy?.nodeAt(index)?.depth ?? 0

/** The key of a row, if it is loaded, and then those above it. */
function lineageAt({ source, shown }: Grid, index: number): (Key | undefined)[] {
  const { hierarchy } = source.value
  const parent = hierarchy?.nodeAt(index)?.parentKey
  const above = hierarchy && parent !== undefined ? [parent, ...hierarchy.ancestorsOf(parent)] : []
  return [shown.keyAt('body', index), ...above]
}

/** Whether a row moves, itself or with an ancestor. */
export const isCarried = (grid: Grid, keys: ReadonlySet<Key | undefined>, index: number): boolean =>
  lineageAt(grid, index).some((key) => keys.has(key))

/** The row that a place is under: null at the top level, and undefined where those rows cannot go. */
export function parentAt(
  grid: Grid,
  keys: ReadonlySet<Key | undefined>,
  { index, depth }: DropPlace,
): Key | null | undefined {
  if (!depth) return null
  const lineage = lineageAt(grid, index - 1).slice(-depth)
  const isRefused = (key: Key | undefined): boolean =>
    key === undefined || keys.has(key) || grid.addedKeys.value.has(key)
  return lineage.some(isRefused) ? undefined : lineage[0]
}

/** The same place, as one between two rows. */
export function betweenRows(grid: Grid, { index, depth, isInside }: DropPlace): DropPlace {
  let end = index
  while (isInside && end < grid.source.value.count && depthAt(grid, end) >= depth) end++
  return { index: end, depth }
}
