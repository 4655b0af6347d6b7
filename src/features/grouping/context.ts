import type { Ref, Slots } from 'vue'
import type { Translate } from '../../composables/use-messages'
import type { Grid } from '../../grid-core/context'
import type { groupingMessages } from '../../locale/en/grouping'
import type { WnGroupingProps } from './types'
import type { GroupState } from './use-group-state'
import type { GroupedSource } from './use-grouped-source'

/** What the parts of the feature share. */
export interface Grouping extends GroupState {
  grid: Grid
  props: Readonly<WnGroupingProps>
  slots: Readonly<Ref<Slots>>
  t: Translate<typeof groupingMessages>
  /** Undefined while the grid is not grouped. */
  source(): GroupedSource | undefined
}
