import { toKey, toKeys } from '../../query/keys'
import type { Key } from '../../query/types'
import { defineStoreFamily, type FamilyStore, type UseStore } from '../../stores/store-family'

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
    this.top = [...new Set(toKeys(top))]
    this.bottom = [...new Set(toKeys(bottom))].filter((key) => !this.top.includes(key))
  },
  pin(key, side) {
    const on = (name: keyof PinnedRows): Key[] => [
      ...this[name].filter((other) => other !== toKey(key)),
      ...(side === name ? [key] : []),
    ]
    this.set({ top: on('top'), bottom: on('bottom') })
  },
})
