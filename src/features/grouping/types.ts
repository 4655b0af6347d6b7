import type { ResolvedColumn } from '../../grid-core/columns/column-types'
import type { GroupPath } from '../../query/aggregate/layout-types'
import type { GroupRule } from '../../query/aggregate/types'
import type { Json } from '../../query/types'

export interface WnGroupingProps {
  /** One rule for each level, the outermost first. */
  modelValue?: GroupRule[]
  /** The groups that were opened one by one, each as its key and the keys above it. */
  open?: GroupPath[]
  /** The groups of this many levels are open, unless they were closed one by one. `Infinity` opens all. */
  openLevels?: number
  /** The fields that the user may group by. By default, every column that can be. */
  fields?: readonly string[]
  /** Leaves the bar of chips out. */
  hideBar?: boolean
}

export interface WnGroupingEmits {
  'update:modelValue': [rules: GroupRule[]]
  'update:open': [paths: GroupPath[]]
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
  /** Takes the place of a group's name and count. */
  default?(props: GroupSlotProps): unknown
}

export interface WnGroupingMethods {
  /** Opens a group, and those above it. */
  openGroup(path: GroupPath): void
  closeGroup(path: GroupPath): void
  /** Opens every group of a level and of those above it. The outermost is 1. */
  openLevel(level: number): void
  /** Closes every group of a level and of those below it. */
  closeLevel(level: number): void
  openAll(): void
  closeAll(): void
}

/** There while the grid has a `WnGrouping`. */
export interface GroupingState {
  groupBy?: GroupRule[]
  openGroupLevels?: number
  openGroups?: GroupPath[]
  closedGroups?: GroupPath[]
}
