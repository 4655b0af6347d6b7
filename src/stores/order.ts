import type { Key } from '../query/types'
import { defineStoreFamily, type FamilyStore, type UseStore } from './store-family'

export interface OrderState {
  /** Chip ids or column fields, first to last. */
  keys: Key[]
}

export interface OrderActions {
  set(keys: readonly Key[]): void
  /** Moves a key to an index, which is kept within the list. Throws if the key is not in it. */
  move(key: Key, index: number): void
}

export type OrderStore = FamilyStore<OrderState, OrderActions>

export const useOrderStore: UseStore<OrderStore> = /* @__PURE__ */ defineStoreFamily<
  OrderState,
  OrderActions
>('order', () => ({ keys: [] }), {
  set(keys) {
    this.keys = [...keys]
  },
  move(key, index) {
    if (!this.keys.includes(key))
      throw new Error(`Cannot move ${JSON.stringify(key)}: it is not in the order.`)
    const others = this.keys.filter((other) => other !== key)
    others.splice(Math.max(0, index), 0, key)
    this.keys = others
  },
})
