// What the grouping draws from, whether the rows are local or remote.
import type { Ref } from 'vue'
import type { RowSource, RowsInput } from '../../composables/row-source'
import type { GridProps } from '../../grid-core/host'
import type { GroupRule, Measure } from '../../query/aggregate/types'
import type { Json } from '../../query/types'

/** The keys of a group and of those above it, the outermost first. */
export type GroupPath = Json[]

/** Which groups are open. A group below a closed one keeps its own state. */
export interface OpenGroups {
  /** The groups of this many levels, from the top, are open unless they are listed. */
  depth: number
  /** The groups that were opened one by one. */
  open: GroupPath[]
  /** The groups that were closed one by one. */
  closed: GroupPath[]
}

/** A group that is laid out. */
export interface PlacedGroup {
  path: GroupPath
  /** The number of its rows. */
  count: number
  /** One figure for each measure. */
  values: readonly Json[]
  isOpen: boolean
  /** The position of its header, and the position after the last that is laid out below it. */
  start: number
  end: number
  /** Its place among its siblings, from 0, and their number. */
  place: number
  siblings: number
}

/** `page` is always undefined, and `range` holds positions among all: pages are cut from the result. */
export interface GroupsInput extends RowsInput<GridProps> {
  /** Valid, and never empty. Like the two below, another value only when its meaning changes. */
  rules: Readonly<Ref<GroupRule[]>>
  measures: Readonly<Ref<Measure[]>>
  open: Readonly<Ref<OpenGroups>>
}

/**
 * Headers of groups and rows of data in one list. `count` is its positions, and `total` the rows that match. `rowAt` is
 * undefined at a header, and `rowsBetween` leaves headers out. `allRows` goes group by group, closed ones too.
 */
export interface GroupedRows extends RowSource {
  /** The rules and measures that the groups on show were made with, which lag behind the input's while those load. */
  readonly rules: readonly GroupRule[]
  readonly measures: readonly Measure[]
  /** Reactive. Undefined at a row of data, and at a header that is not loaded. */
  groupAt(position: number): PlacedGroup | undefined
  /** Reactive. The open groups that a position lies in, the outermost first. */
  groupsAbove(position: number): PlacedGroup[]
  /** The rows of a group in order, some thousands at a time. */
  rowsOf(group: PlacedGroup, signal?: AbortSignal): AsyncIterable<object[]>
}
