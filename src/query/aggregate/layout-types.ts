import type { Json } from '../types'

/** The keys of a group and of those above it, the outermost first. */
export type GroupPath = Json[]

/** Which groups are open. A group below a closed one keeps its own state, and a path that names no group is ignored. */
export interface OpenGroups {
  /** The groups of this many levels, from the top, are open unless they are listed. */
  depth: number
  /** The groups that were opened one by one. */
  open: GroupPath[]
  /** The groups that were closed one by one. */
  closed: GroupPath[]
}

export interface Group {
  path: GroupPath
  /** The number of its rows. */
  count: number
  /** One figure for each measure. */
  values: readonly Json[]
  /** Its place among its siblings, from 0, and their number. */
  place: number
  siblings: number
}

/** A group that is laid out. */
export interface PlacedGroup extends Group {
  isOpen: boolean
  /** The position of its header, and the position after the last that is laid out below it. */
  start: number
  end: number
}
