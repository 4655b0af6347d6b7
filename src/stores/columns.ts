import { cloneJson } from '../query/json'
import { defineStoreFamily, type FamilyStore, type UseStore } from './store-family'

export type ColumnPin = 'start' | 'end' | false

/** What the user has changed about a column. What is missing here comes from the column's definition. */
export interface ColumnSetting {
  field: string
  width?: number
  pinned?: ColumnPin
  hidden?: boolean
}

export interface ColumnsState {
  settings: ColumnSetting[]
}

export interface ColumnsActions {
  set(settings: readonly ColumnSetting[]): void
  /** An undefined value goes back to the column's definition. */
  update(field: string, change: Omit<ColumnSetting, 'field'>): void
}

export type ColumnsStore = FamilyStore<ColumnsState, ColumnsActions>

export const useColumnsStore: UseStore<ColumnsStore> = /* @__PURE__ */ defineStoreFamily<
  ColumnsState,
  ColumnsActions
>('columns', () => ({ settings: [] }), {
  set(settings) {
    this.settings = cloneJson([...settings]).filter((setting) => Object.keys(setting).length > 1)
  },
  update(field, change) {
    const before = this.settings.find((setting) => setting.field === field)
    this.set([...this.settings.filter((setting) => setting !== before), { ...before, ...change, field }])
  },
})
