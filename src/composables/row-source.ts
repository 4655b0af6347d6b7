import type { Ref } from 'vue'
import type { AggregateQuery, AggregateResult } from '../query/aggregate/types'
import type { Engine } from '../query/engine'
import type { FilterGroup, Json, Key, PrimaryKey, Query, QueryOptions } from '../query/types'
import type { Change } from '../sources/types'
import { withGetters } from './extended'
import type { IndexRange, PageWindow } from './ranges'
import type { StoreScope } from './use-stores'

/** A change to a row that is not stored yet. */
export interface PendingRow {
  type: 'add' | 'update' | 'delete'
  key: Key
  /** In a hierarchy, the row that an added one goes under. */
  parent?: Key
}

/** What a source of rows is given. All of it is reactive. */
export interface RowsInput<Props = { primaryKey?: PrimaryKey }> {
  props: Props
  stores: StoreScope
  /** A valid filter and sorting. Its identity changes only when its meaning does. */
  query: Readonly<Ref<Pick<Query, 'filter' | 'sorting'>>>
  options: Readonly<Ref<QueryOptions<object>>>
  /** Undefined when the grid is not paged. Already back at the first page when a new `query` is seen. */
  page: Readonly<Ref<PageWindow | undefined>>
  /** The positions on the page that are drawn. Before the first render, those of a first screen. */
  range: Readonly<Ref<IndexRange>>
  /** True on a server and during hydration, where the first render must have its rows. */
  mustFinishNow: Readonly<Ref<boolean>>
  /** Undefined when there is no `primaryKey`. */
  keyOf(row: object): Key | undefined
  pendingRows(): readonly PendingRow[]
  onChildrenLoaded(parent: Key, keys: readonly Key[]): void
}

export interface ColumnValues {
  /** As a filter tree spells them, ascending, with null for the blanks. */
  values: readonly Json[]
  /** The number of rows that hold each value, where that is known. */
  counts?: ArrayLike<number>
  /** There are more values than these. */
  truncated?: boolean
}

/** What rows that have parents and children offer, beyond what flat rows do. */
export interface RowHierarchy {
  /** Spreads a change of `keys`, already made in `selection`, to their descendants and ancestors. */
  cascade(
    selection: Set<Key>,
    keys: readonly Key[],
    selected: boolean,
    isSelectable: (key: Key) => boolean,
  ): void
  /** The rows that are not selected, and have a descendant that is. */
  mixedKeys(selection: ReadonlySet<Key>): ReadonlySet<Key>
  /** Whether a row is shown only for the sake of a match below it. */
  isAncestorOnly(key: Key): boolean
  /** Whether a row that waits to be added is among the source's, under its parent. */
  places(key: Key): boolean
  /** The key of such a row, which the row itself may not hold yet. */
  addedKeyAt(index: number): Key | undefined
  /**
   * A new row as a child of `parent`, which is brought into view. Throws if it cannot be one. A remote source that is
   * to store it learns of the parent only from the row itself.
   */
  adopt(row: object, parent: Key, isForSource: boolean): object
  /** Where a shown row stands in the tree. A root's depth is 0. */
  nodeAt(index: number): { key: Key | undefined; parentKey: Key | undefined; depth: number } | undefined
  /** Undefined when the row is not on the page, or is in a closed branch. */
  indexOf(key: Key): number | undefined
  /** The keys above a row, nearest first. */
  ancestorsOf(key: Key): Key[]
  /** Opens a row, also one that is yet to get its first child. */
  open(key: Key): void
  /** The rows to delete when those are. */
  toDelete(keys: readonly Key[]): Key[]
}

/** The positions that hold the header of a group. They have no row and no key, and are not waiting for either. */
export interface RowGroups {
  /** Reactive. Undefined where there is no header. */
  idAt(index: number): string | undefined
  /** Reactive. The headers of the groups that a position lies in, the outermost first. */
  above(index: number): number[]
  /** Reactive. Opening groups may add a million positions, and the view must not search them all for its rows. */
  isFar(index: number): boolean
}

/** A path is the position of a row and of each of its ancestors among their siblings, the root's first. */
export interface RowPaths {
  of(index: number): number[] | undefined
  /** Reactive. The deepest row on the path that is laid out. Unless that is final, loading will bring a deeper one. */
  find(path: readonly number[]): { index: number; isFinal: boolean } | undefined
}

/** The rows that match a query, wherever they come from. Getters and `rowAt` are reactive; positions are on the page. */
export interface RowSource {
  /** The number of positions on the page, loaded or not. */
  readonly count: number
  /** Undefined while the row is not there yet. */
  rowAt(index: number): object | undefined
  /** A remote pivot has its rows before their figures, which `rowsBetween` loads. */
  lacksCells?(row: object): boolean
  /** The positions on earlier pages. */
  readonly offset: number
  /** The positions on all pages; undefined while that is not known. */
  readonly length: number | undefined
  /** The number of things that are paged: rows, or a tree's roots. Undefined while it is not known. */
  readonly pagedTotal: number | undefined
  /** Asked only while `pagedTotal` is not known. */
  readonly hasNextPage?: boolean
  /** The rows that match; undefined while that is not known. */
  readonly total: number | undefined
  /** The rows before filtering, where that is known. */
  readonly unfilteredTotal?: number
  /** Local data: those rows themselves. */
  readonly unfiltered?: readonly object[]
  readonly busy: boolean
  /** Remote data: the rows have come first, and `total` is on its way. */
  readonly counting?: boolean
  /** From 0 to 1, where that is known. */
  readonly progress?: number
  /** The rows belong to an earlier query, and are shown dimmed. */
  readonly stale?: boolean
  /** A mistake in the data, or a failed load. */
  readonly error: Error | undefined
  /** Present when `error` may be cured by trying again. */
  readonly retry?: () => void
  /** Rows to tell columns and types from, when there is no `data`. */
  readonly sample?: readonly object[]
  /** Not every matching row is in the browser. */
  readonly partial?: boolean
  /** Another value whenever the data may have changed. For remote data, that is at each save and refresh. */
  readonly version?: unknown
  readonly hierarchy?: RowHierarchy
  readonly groups?: RowGroups
  /** A remote tree, where an index depends on which children are loaded. */
  readonly paths?: RowPaths
  /** Remote data resolves once the rows are loaded anew, or that has failed. */
  refresh(): void | Promise<void>
  /** Reactive. Finds a row whether or not it matches; a remote source fetches one that it does not hold. */
  rowByKey(key: Key): object | undefined
  /** Remote data: the rows with those keys that match the filter, in order. */
  matchingRowsByKey?(keys: readonly Key[]): Promise<object[]>
  /** The rows at those positions, loading them if need be. */
  rowsBetween(range: IndexRange): Promise<object[]>
  /** A remote tree: the roots at those positions among the page's roots, which may lie past its end. */
  rootsBetween?(range: IndexRange): Promise<object[]>
  /** Every matching row in order, on all pages and in closed branches too, some thousands at a time. */
  allRows(signal?: AbortSignal): AsyncIterable<object[]>
  /** Local data: an engine over the rows as they are now. */
  currentEngine?(): Engine | Promise<Engine>
  /** Remote data: the values that a column has among the rows that `filter` leaves. */
  distinct?(field: string, filter: FilterGroup | undefined, signal: AbortSignal): Promise<ColumnValues>
  /** Remote data: asks the source. Rejects with a `NoAggregateError` if that cannot answer any such query. */
  aggregate?(query: AggregateQuery, signal: AbortSignal): Promise<AggregateResult>
  /** Remote data that can be saved: stores the changes, and resolves once the rows show them. */
  readonly save?: (changes: Change<object>[]) => Promise<void>
  /** Local data: a copy of `data` with the changes made. */
  withChanges?(changes: Change<object>[]): object[]
}

/** With no hierarchy, each matching row takes one position, and it is rows that are paged. */
export function withFlatCounts<Rows extends Pick<RowSource, 'total'>>(
  rows: Rows,
): Rows & Pick<RowSource, 'length' | 'pagedTotal'> {
  return withGetters(rows, { length: () => rows.total, pagedTotal: () => rows.total })
}

/** Stands for a row that has no values of its own, such as an added one, whose pending values are laid over it. */
export const emptyRow: object = {}
