import type { Key } from '../query/types'
import { defineStoreFamily, type FamilyStore, type UseStore } from './store-family'

export type RowPin = 'top' | 'bottom' | false

export interface PinnedRows {
  top: Key[]
  bottom: Key[]
}

export interface PinnedRowsActions {
  set(pinned: Partial<PinnedRows>): void
  pin(key: Key, side: RowPin): void
}

export type PinnedRowsStore = FamilyStore<PinnedRows, PinnedRowsActions>

export const usePinnedRowsStore: UseStore<PinnedRowsStore> = /* @__PURE__ */ defineStoreFamily<
  PinnedRows,
  PinnedRowsActions
>('pinned-rows', () => ({ top: [], bottom: [] }), {
  set({ top = [], bottom = [] }) {
    this.top = [...new Set(top)]
    this.bottom = [...new Set(bottom)].filter((key) => !top.includes(key))
  },
  pin(key, side) {
    const on = (name: keyof PinnedRows): Key[] => [
      ...this[name].filter((other) => other !== key),
      ...(side === name ? [key] : []),
    ]
    this.set({ top: on('top'), bottom: on('bottom') })
  },
})
