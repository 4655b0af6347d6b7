import type { RowSource, RowsInput } from '../../composables/row-source'
import type { Key, TreeRowState } from '../../query/types'
import type { TreeProps } from './props'

export type TreeInput = RowsInput<TreeProps>

/** A row's place in the tree that is shown. */
export interface TreeNode extends TreeRowState {
  /** Undefined while the row is not there yet. */
  key: Key | undefined
  parentKey: Key | undefined
  /** 0 for a root. */
  depth: number
  /** Its index among its siblings. */
  rank: number
  /** -1 while it is not known. */
  siblingCount: number
  /** Its children are on their way. */
  loading?: boolean
  /** Its children could not be loaded. */
  failure?: { error: Error; retry(): void }
}

export type WalkedRow = TreeRowState & Pick<TreeNode, 'key' | 'depth'> & { row: object }

export const leafState: TreeRowState = { hasChildren: false, leadsToMatch: false, ancestorOnly: false }

/** Who is whose child, whatever the filter, as far as the browser knows. */
export interface Family {
  parentOf(key: Key): Key | undefined
  childrenOf(key: Key): readonly Key[]
  /** Whether `childrenOf` gives them all. */
  knowsChildren(key: Key): boolean
}

/** The rows of a tree, local or remote. All of it is reactive. */
export interface TreeRows extends Omit<RowSource, 'hierarchy'> {
  nodeAt(index: number): TreeNode | undefined
  /** Whether or not the row is in view. */
  nodeOf(key: Key): TreeNode | undefined
  /** Undefined when the row is not on the page, or is in a closed branch. */
  indexOf(key: Key): number | undefined
  /** Every row that the filter leaves, depth first and in batches, on all pages and in closed branches too. */
  walk(signal: AbortSignal): AsyncIterable<WalkedRow[]>
  readonly family: Family
  /** The keys of all rows that have children, unless there are more than `limit`. */
  parentKeys?(limit: number): Key[] | undefined
}

export const ownAncestorError = (key: Key): Error =>
  new Error(`The row ${JSON.stringify(key)} is its own ancestor.`)

/** The keys above a row, nearest first. */
export function ancestorsOf({ parentOf }: Family, key: Key): Key[] {
  const found = new Set<Key>()
  // A server may have a cycle.
  for (let at = parentOf(key); at !== undefined && !found.has(at); at = parentOf(at)) found.add(at)
  return [...found]
}

/** The keys and all those below them. */
export function withDescendants({ childrenOf }: Family, keys: readonly Key[]): Set<Key> {
  const found = new Set(keys)
  for (const key of found) for (const child of childrenOf(key)) found.add(child)
  return found
}
