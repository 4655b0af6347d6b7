import { toKeys } from '../../query/keys'
import type { Key } from '../../query/types'
import { defineStoreFamily, type FamilyStore, type UseStore } from '../../stores/store-family'

export interface OpenDetails {
  keys: Key[]
}

export interface RowDetailActions {
  set(keys: readonly Key[]): void
  open(keys: readonly Key[]): void
  close(keys: readonly Key[]): void
}

export type RowDetailStore = FamilyStore<OpenDetails, RowDetailActions>

export const useRowDetailStore: UseStore<RowDetailStore> = /* @__PURE__ */ defineStoreFamily<
  OpenDetails,
  RowDetailActions
>('row-detail', () => ({ keys: [] }), {
  set(keys) {
    this.keys = [...new Set(toKeys(keys))]
  },
  open(keys) {
    this.set([...this.keys, ...keys])
  },
  close(keys) {
    const closed = new Set(toKeys(keys))
    this.set(this.keys.filter((key) => !closed.has(key)))
  },
})
