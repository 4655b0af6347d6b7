import type { Slots } from 'vue'
import type { ColumnGroup } from '../../grid-core/columns/column-types'

/** A `WnColumnGroup`, as its columns carry it. A group from `columns` has no slots. */
export interface DeclaredGroup extends ColumnGroup {
  slots?: Slots
}
