import type { Store } from 'pinia'
import { onUnmounted, useId } from 'vue'
import { resolvePinia } from '../stores/pinia'
import type { UseStore } from '../stores/store-family'

export interface StoreScope {
  id: string
  /** Opens the component's store of that kind. May be called after setup too. */
  open<S extends Pick<Store, '$id' | '$dispose'>>(useStore: UseStore<S>): S
}

/** A component's stores. Named ones outlive it; those under a generated id go when it unmounts. */
export function useStores(storeId: string | undefined): StoreScope {
  const pinia = resolvePinia()
  const id = storeId ?? useId()
  const opened = new Set<Pick<Store, '$id' | '$dispose'>>()
  if (storeId === undefined) {
    onUnmounted(() => {
      for (const store of opened) {
        store.$dispose()
        delete pinia.state.value[store.$id]
      }
    })
  }
  return {
    id,
    open(useStore) {
      const store = useStore(id, pinia)
      opened.add(store)
      return store
    },
  }
}
