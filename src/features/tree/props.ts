import type { Cancellable } from '../../composables/cancellable'
import type { Emit, FeatureProps } from '../../grid-core/feature'
import type { Key, TreeFilterMode } from '../../query/types'

export interface TreeOptions {
  /** For nested data: the field that holds an array of a row's children. */
  childDataKey?: string
  /** For flat data, and for adding remote rows: the field that holds the primary key of a row's parent. */
  foreignKey?: string
  /** For a source that does not say which rows have children: the field that does. */
  hasChildrenKey?: string
  /** How many levels are open at first: none by default, and all with `Infinity`. */
  expansionDepth?: number
  /** The keys of the open rows, besides those that `expansionDepth` opens. */
  expanded?: Key[]
  /** What a filter leaves: by default, the matches and their ancestors. */
  treeFilterMode?: TreeFilterMode
  /** What a page counts: roots by default, so that no family is split. Remote data always counts roots. */
  pageBy?: 'roots' | 'rows'
  /** Selecting a row selects its descendants, and a row is selected when all its children are. */
  cascadeSelection?: boolean
}

export interface RowToggleEvent<Row> {
  key: Key
  row: Row
  /** What the row is about to be. */
  expanded: boolean
  /** Null when code made the change. */
  originalEvent: Event | null
}

export interface TreeEmits<Row> {
  'update:expanded': [keys: Key[]]
  rowToggle: [event: Cancellable<RowToggleEvent<Row>>]
}

export interface ExpansionMethods {
  expandRow(key: Key): void
  collapseRow(key: Key): void
  toggleRow(key: Key): void
  isExpanded(key: Key): boolean
  /** Opens the ancestors of a row. */
  expandTo(key: Key): void
  expandAll(): void
  collapseAll(): void
}

export type TreeProps = FeatureProps<TreeOptions>
export type TreeEmit = Emit<TreeEmits<object>>
