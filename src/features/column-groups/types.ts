import type { VNodeChild } from 'vue'
import type { GroupDefaults } from '../../grid-core/columns/column-sources'
import type { ResolvedColumn } from '../../grid-core/columns/column-types'
import type { ColumnPin } from '../../stores/columns'

/** `pinned`, `hidden`, `resizable` and `movable` apply to those of its columns that do not set their own. */
export interface WnColumnGroupProps {
  header: string
  /** `true` is `'start'`. */
  pinned?: boolean | ColumnPin
  hidden?: boolean
  resizable?: boolean
  movable?: boolean
}

export interface GroupHeaderSlotProps {
  header: string
  /** The visible columns under this header. */
  columns: ResolvedColumn[]
}

export interface WnColumnGroupSlots {
  /** `WnColumn`s, and further groups. */
  default?(): VNodeChild
  header?(props: GroupHeaderSlotProps): VNodeChild
}

declare module '../../grid-core/columns/column-types' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the core's type
  interface ColumnGroup extends GroupDefaults {}
}
