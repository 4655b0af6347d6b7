// All that a grid knows of live rows. The code behind it comes with `useLiveRows`.
import type { Engine } from '../build-engine'
import type { Key, QueryOptions } from '../types'

/**
 * How one version of live rows became a later one. Rows keep their order: a removed row closes its gap, and added ones
 * go at the end. A changed row is a new object, so `before` still has the old one. Every list ascends.
 */
export interface RowsDelta<Row = unknown> {
  before: readonly Row[]
  after: readonly Row[]
  /** Row numbers in `before`. */
  removed: Uint32Array
  /** Row numbers in `before`. */
  changedFrom: Uint32Array
  /** The same rows' numbers in `after`. */
  changedTo: Uint32Array
  /** The rows of `after` from this number on are new. */
  firstAdded: number
}

/**
 * One array that `useLiveRows` has given out, which never changes. It is given that array as `rows` and does not hold it:
 * an entry of a `WeakMap` that refers to its own key outlasts every minor garbage collection.
 */
export interface LiveVersion {
  /** The same for all versions that descend from one array. */
  readonly history: object
  /** Undefined if `before` is not an earlier version, or is so old that the changes since are forgotten. */
  since<Row>(before: readonly Row[], rows: readonly Row[]): RowsDelta<Row> | undefined
  /** Cells may have changed unseen, so no result of this or any other version so far may be mended. */
  forget(): void
  /** An engine over these rows, which mends the results of the one before it. */
  engine(rows: readonly unknown[], options: QueryOptions<never>, before?: Engine): Engine
  /** A row's number, or -1. Undefined while the keys are not indexed. */
  indexOf(key: Key): number | undefined
  /** Reactive. While changes keep coming it counts up, more slowly for more rows. Otherwise it is undefined. */
  beat?(): number | undefined
  /** Whether a row has that key by now, also one that is not merged yet. */
  holds?(key: Key): boolean
  /** Tells the changes by which the grid's editing has made `edited` from these rows. */
  noteEdits?(edited: readonly unknown[], changes: readonly unknown[]): void
}

export const liveVersions: WeakMap<object, LiveVersion> = /* @__PURE__ */ new WeakMap()

/** Undefined for any other array. */
export const liveVersionOf = (rows: object | undefined): LiveVersion | undefined =>
  rows && liveVersions.get(rows)

/** What has changed between two arrays, if they are versions of the same live rows. It costs only as much as has changed. */
export function deltaBetween<Row>(before: readonly Row[], after: readonly Row[]): RowsDelta<Row> | undefined {
  return liveVersions.get(after)?.since(before, after)
}

/** Whether two arrays are versions of the same live rows. Work on the first should then end before work on the second starts. */
export function isSameFeed(before: readonly unknown[], after: readonly unknown[]): boolean {
  const version = liveVersions.get(after)
  return !!version && version.history === liveVersions.get(before)?.history
}
