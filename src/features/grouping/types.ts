import type { ResolvedColumn } from '../../grid-core/columns/column-types'
import type { GroupPath } from '../../query/aggregate/layout-types'
import type { GroupRule } from '../../query/aggregate/types'
import type { Json } from '../../query/types'

export interface WnGroupingProps {
  /**
   * What the rows are grouped by, bound with `v-model`. There is one rule for each level, the outermost
   * first.
   * @default []
   */
  modelValue?: GroupRule[]
  /**
   * The groups that were opened one by one. A path holds the keys of the groups above, and then the group's
   * own. Bind it with `v-model:open`.
   * @default []
   */
  open?: GroupPath[]
  /**
   * How many levels of groups are open, apart from groups that were closed one by one. `Infinity` opens all.
   * Bind it with `v-model:open-levels`.
   * @default 0
   */
  openLevels?: number
  /** The fields that the user may group by. By default, these are all the columns that can be grouped. */
  fields?: readonly string[]
  /** Hides the bar of chips in which the user arranges the groups. */
  hideBar?: boolean
}

export interface WnGroupingEmits {
  /** The grouping rules have changed. */
  'update:modelValue': [rules: GroupRule[]]
  /** The groups that are open one by one have changed. */
  'update:open': [paths: GroupPath[]]
  /** The number of open levels has changed. */
  'update:openLevels': [levels: number]
}

export interface GroupSlotProps {
  /** The group's key, spelled as in a filter. Null for the blanks. */
  value: Json
  /** The key as the row would show it. */
  text: string
  path: GroupPath
  /** The number of its rows. */
  count: number
  /** The outermost is 1. */
  level: number
  isOpen: boolean
  column: ResolvedColumn
  /** The group's summaries, by field and then by name. */
  summaries: Record<string, Record<string, unknown>>
}

export interface WnGroupingSlots {
  /** Replaces the name and the count in a group's row. */
  default?(props: GroupSlotProps): unknown
}

export interface WnGroupingMethods {
  /** Opens a group, and those above it. */
  openGroup(path: GroupPath): void
  /** Closes a group. */
  closeGroup(path: GroupPath): void
  /** Opens every group of a level and of those above it. The outermost level is 1. */
  openLevel(level: number): void
  /** Closes every group of a level and of those below it. */
  closeLevel(level: number): void
  /** Opens every group. */
  openAll(): void
  /** Closes every group. */
  closeAll(): void
}

/** There while the grid has a `WnGrouping`. */
export interface GroupingState {
  groupBy?: GroupRule[]
  openGroupLevels?: number
  openGroups?: GroupPath[]
  closedGroups?: GroupPath[]
}
