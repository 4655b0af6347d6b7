import type { ComputedRef, InjectionKey } from 'vue'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { injectPart, type Grid } from '../../grid-core/context'
import type { GroupRule } from '../../query/aggregate/types'
import type { Pivot, PivotValue } from './types'

/** What the areas read and change. */
export interface PivotContext {
  /** The grid of the data's own columns, with their filters. It draws no rows. */
  source: Grid
  /** The columns that can be arranged. */
  fields: ComputedRef<GridColumn[]>
  /** Checked, and the last good one while the store holds a mistake. */
  pivot: ComputedRef<Pivot>
  /** As the user does it: open groups and a sorting that no longer mean anything are dropped. Throws for a mistake. */
  arrange(pivot: Pivot): void
  /** "Date (year)" */
  ruleLabel(rule: GroupRule): string
  /** "Sum of Total" */
  valueLabel(value: PivotValue): string
}

export const pivotKey: InjectionKey<PivotContext> = /* @__PURE__ */ Symbol()

export function usePivot(): PivotContext {
  return injectPart(pivotKey)
}
