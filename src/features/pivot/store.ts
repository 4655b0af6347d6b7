import { cloneJson } from '../../query/json'
import { defineStoreFamily, type FamilyStore, type UseStore } from '../../stores/store-family'
import type { Pivot, PivotAxis, PivotOpen, PivotSortRule } from './types'

export interface PivotSettings {
  pivot: Pivot
  open: Record<PivotAxis, PivotOpen>
  sorting: PivotSortRule[]
}

export interface PivotActions {
  /** Changes nothing else. The grid checks it, and keeps the last good table while it holds a mistake. */
  setPivot(pivot: Pivot): void
  setOpen(axis: PivotAxis, open: PivotOpen): void
  setSorting(rules: readonly PivotSortRule[]): void
}

export type PivotStore = FamilyStore<PivotSettings, PivotActions>

export const emptyPivot = (): Pivot => ({ rows: [], columns: [], values: [] })
export const allClosed = (): PivotOpen => ({ depth: 0, except: [] })

export const usePivotStore: UseStore<PivotStore> = /* @__PURE__ */ defineStoreFamily<
  PivotSettings,
  PivotActions
>('pivot', () => ({ pivot: emptyPivot(), open: { rows: allClosed(), columns: allClosed() }, sorting: [] }), {
  setPivot(pivot) {
    this.pivot = cloneJson(pivot)
  },
  setOpen(axis, open) {
    this.open[axis] = cloneJson(open)
  },
  setSorting(rules) {
    this.sorting = cloneJson([...rules])
  },
})
