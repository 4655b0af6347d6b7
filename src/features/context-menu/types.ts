import type { ResolvedColumn } from '../../grid-core/columns/column-types'
import type { Key } from '../../query/types'

export interface ContextMenuItem {
  /** Stays the same in every language. */
  id: string
  label: string
  /** SVG path data on a 16 × 16 grid. */
  icon?: string
  /** The keys that do the same, as `aria-keyshortcuts` spells them. The menu shows them, and does not bind them. */
  shortcut?: string
  disabled?: boolean
  /** It destroys something, and is shown in the danger colour. */
  danger?: boolean
  /** A separator stands between neighbours whose groups differ. */
  group?: string
  /** What it throws or rejects with is shown in the grid. */
  run(): unknown
}

/** What a menu is opened on. */
export interface ContextMenuTarget<Row> {
  /** With its pending edits. Undefined in a header. */
  row: Row | undefined
  key: Key | undefined
  /** Undefined in a group's header, and in a column of checkboxes, toggles or handles. */
  column: ResolvedColumn<Row> | undefined
  /** The row is selected, so that the menu applies to all the selected rows. */
  isSelected: boolean
  /** The rows that the menu applies to, in the grid's order. Remote rows may have to be loaded. */
  rows(): Promise<Row[]>
}

type Items = readonly (ContextMenuItem | false | null | undefined)[]

export type ContextMenuItems<Row> = (
  target: ContextMenuTarget<Row>,
  defaults: ContextMenuItem[],
) => Items | Promise<Items>

export interface WnContextMenuProps<Row = Record<string, unknown>> {
  /**
   * Returns the items that the menu shows. It is given the grid's own items as `defaults`, to keep, reorder
   * or leave out.
   */
  items?: ContextMenuItems<Row>
}
