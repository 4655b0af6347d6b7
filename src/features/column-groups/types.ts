import type { VNodeChild } from 'vue'
import type { GroupDefaults } from '../../grid-core/columns/column-sources'
import type { ResolvedColumn } from '../../grid-core/columns/column-types'
import type { ColumnPin } from '../../stores/columns'

/** `pinned`, `hidden`, `resizable` and `movable` apply to those of its columns that do not set their own. */
export interface WnColumnGroupProps {
  /** The header's text, which also names the group in the column chooser. */
  header: string
  /** Pins the columns and inner groups that do not set this themselves. `true` means `'start'`. */
  pinned?: boolean | ColumnPin
  /** Hides the columns and inner groups that do not set this themselves. By default `columnDefaults` decides. */
  hidden?: boolean
  /**
   * Lets the user resize the columns and inner groups that do not set this themselves. By default
   * `columnDefaults` decides.
   */
  resizable?: boolean
  /**
   * Lets the user move the columns and inner groups that do not set this themselves. By default
   * `columnDefaults` decides.
   */
  movable?: boolean
}

export interface GroupHeaderSlotProps {
  header: string
  /** The visible columns under this header. */
  columns: ResolvedColumn[]
}

export interface WnColumnGroupSlots {
  /** The group's `WnColumn`s, and any groups inside it. */
  default?(): VNodeChild
  /** Replaces the text of the group's header. */
  header?(props: GroupHeaderSlotProps): VNodeChild
}

declare module '../../grid-core/columns/column-types' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the core's type
  interface ColumnGroup extends GroupDefaults {}
}
