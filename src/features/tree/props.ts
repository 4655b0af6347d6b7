import type { Cancellable } from '../../composables/cancellable'
import type { Emit, FeatureProps } from '../../grid-core/feature'
import type { Key, TreeFilterMode } from '../../query/types'

/** @category Tree */
export interface TreeOptions {
  /** The field that holds the array of a row's children, in nested data. */
  childDataKey?: string
  /** The field that holds the primary key of a row's parent. Flat data needs it, and so does adding remote rows. */
  foreignKey?: string
  /**
   * The field that says whether a remote row has children, as a flag or a count. Set it when the source does
   * not say so itself.
   */
  hasChildrenKey?: string
  /**
   * How many levels are open at first. `Infinity` opens all.
   * @default 0
   */
  expansionDepth?: number
  /** The keys of the open rows, besides those that `expansionDepth` opens. Bind it with `v-model:expanded`. */
  expanded?: Key[]
  /**
   * Which relatives of a matching row a filter keeps.
   * @default 'withAncestors'
   */
  treeFilterMode?: TreeFilterMode
  /**
   * Whether a page counts root rows, so that no family is split, or all rows. A remote tree always counts
   * roots.
   * @default 'roots'
   */
  pageBy?: 'roots' | 'rows'
  /**
   * With multiple selection, selecting a row selects its descendants, and a row is selected when all its
   * children are.
   */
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

/** @category Tree */
export interface TreeEmits<Row> {
  /** The keys of the open rows have changed. */
  'update:expanded': [keys: Key[]]
  /** One row is about to open or close. Set `event.cancel` to refuse. */
  rowToggle: [event: Cancellable<RowToggleEvent<Row>>]
}

/** @category Tree */
export interface ExpansionMethods {
  /** Opens a row. A key that has not been loaded yet is remembered until its row arrives. */
  expandRow(key: Key): void
  /** Closes a row. */
  collapseRow(key: Key): void
  /** Opens a closed row, or closes an open one. */
  toggleRow(key: Key): void
  /** Returns whether a row is open. */
  isExpanded(key: Key): boolean
  /** Opens the ancestors of a row that the browser has. It emits no `rowToggle`. */
  expandTo(key: Key): void
  /** Opens every row. It emits no `rowToggle`. */
  expandAll(): void
  /** Closes every row. It emits no `rowToggle`. */
  collapseAll(): void
}

export type TreeProps = FeatureProps<TreeOptions>
export type TreeEmit = Emit<TreeEmits<object>>
