import { onMounted, onUpdated, type Ref } from 'vue'
import { sameJson } from '../../query/json'
import type { Key } from '../../query/types'
import type { OrderStore } from '../../stores/order'
import { arrange } from './arrange'
import type { DragArea } from './drag-state'
import type { ChipEntry } from './entries'

export interface ChipOrder {
  /** Reads the slots, so only a render may call it. Gives the entries that show something, in order. */
  read(): ChipEntry[]
  /** The order of the last render. */
  keys(): Key[]
}

/** Keeps the chips on screen, the order store and the `v-model` in one order. */
export function useChipOrder<Item>(
  { items, emit }: Pick<DragArea<Item>, 'items' | 'emit'>,
  store: OrderStore,
  isDragging: Readonly<Ref<boolean>>,
  entries: () => ChipEntry[],
): ChipOrder {
  let shown: ChipEntry[] = []
  let keys: Key[] = []
  let given: Key[] = []
  let settled: { given: Key[]; keys: Key[] } | undefined

  function read() {
    const byKey = new Map(entries().map((entry) => [entry.key, entry]))
    given = [...byKey.keys()]
    const stored = store.keys
    const next = arrange(given, settled?.given ?? [], !settled && items() ? given : stored)
    // A drag has moved elements behind Vue's back, so a change of order or of members waits for the drop.
    if (!isDragging.value || sameJson(next, keys)) {
      keys = next
      shown = keys.map((key) => byKey.get(key)!).filter(({ nodes }) => nodes.length)
    }
    return shown
  }

  function settle() {
    // An order that was stored earlier must still be there when the first chips arrive.
    if (isDragging.value || (!settled && !given.length)) return
    const model = items()
    const isNewOrder = !sameJson(keys, settled?.keys)
    settled = { given, keys }
    if (!sameJson(keys, store.keys)) store.set(keys)
    if (model && isNewOrder && !sameJson(keys, given))
      emit(
        'update:modelValue',
        keys.map((key) => model[given.indexOf(key)]),
      )
  }

  onMounted(settle)
  onUpdated(settle)
  return { read, keys: () => keys }
}
