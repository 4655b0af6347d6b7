// What the grouping draws from, whether the rows are local or remote.
import type { Ref } from 'vue'
import { extended } from '../../composables/extended'
import type { RowSource, RowsInput } from '../../composables/row-source'
import type { GridProps } from '../../grid-core/host'
import { readAllRows } from '../../grid-core/rows/read-all-rows'
import type { GroupPath, OpenGroups, PlacedGroup } from '../../query/aggregate/layout-types'
import type { GroupRule, Measure } from '../../query/aggregate/types'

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
  /** Reactive. Undefined when there is no such group, when it lies in a closed one, and while it is not loaded. */
  find(path: GroupPath): PlacedGroup | undefined
  /** The rows of a group in order, some thousands at a time. */
  rowsOf(path: GroupPath, signal?: AbortSignal): AsyncIterable<object[]>
}

/** The rows of a group, with pauses for the browser to draw in. */
export const readGroup = (all: GroupedRows, path: GroupPath, signal: AbortSignal): AsyncIterable<object[]> =>
  readAllRows(extended(all, { allRows: () => all.rowsOf(path, signal) }), signal)
