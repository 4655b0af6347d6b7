// All that a grid knows of live rows. The code behind it comes with `useLiveRows`.
import type { Engine } from '../build-engine'
import type { QueryOptions } from '../types'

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

/** One array that `useLiveRows` has given out. It never changes. */
export interface LiveVersion {
  /** The same for all versions that descend from one array. */
  readonly history: object
  /** Undefined if `before` is not an earlier version, or is so old that the changes since are forgotten. */
  since<Row>(before: readonly Row[]): RowsDelta<Row> | undefined
  /** An engine over these rows, which mends the results of the one before it. */
  engine(options: QueryOptions<never>, before?: Engine): Engine
}

export const liveVersions: WeakMap<readonly unknown[], LiveVersion> = new WeakMap()

/** What has changed between two arrays, if they are versions of the same live rows. It costs only as much as has changed. */
export function deltaBetween<Row>(before: readonly Row[], after: readonly Row[]): RowsDelta<Row> | undefined {
  return liveVersions.get(after)?.since(before)
}

/** Whether two arrays are versions of the same live rows. Work on the first should then end before work on the second starts. */
export function isSameFeed(before: readonly unknown[], after: readonly unknown[]): boolean {
  const version = liveVersions.get(after)
  return !!version && version.history === liveVersions.get(before)?.history
}
