import { computed, onMounted, onUpdated, watch } from 'vue'
import { sameJson } from '../../query/json'
import type { Key } from '../../query/types'
import type { SelectionStore } from '../../stores/selection'
import type { ChipSelection } from './context'
import type { DragArea } from './drag-state'

export interface ChipsSelectionChangeEvent {
  selection: Key[]
  previousSelection: Key[]
  /** Null when code made the change. */
  originalEvent: Event | null
}

export function useChipSelection<Item>(
  { chips, keys, props, emit }: DragArea<Item>,
  store: SelectionStore,
): ChipSelection {
  const isSingle = (): boolean => props.selectionMode === 'single'
  const selected = computed(() => new Set(store.keys))
  let cause: Event | null = null
  let keysBefore: Key[] = []

  // From the mount on, because chips that start selected are not a change.
  onMounted(() => {
    keysBefore = keys()
    watch(
      () => [...store.keys],
      (selection, previousSelection) => {
        if (!sameJson(selection, previousSelection))
          emit('selectionChange', { selection: [...selection], previousSelection, originalEvent: cause })
        cause = null
      },
    )
  })

  // Only chips that left are dropped: a key may be selected before its chip has arrived.
  onUpdated(() => {
    const gone = keysBefore.filter((key) => selected.value.has(key) && !keys().includes(key))
    keysBefore = keys()
    if (gone.length) store.deselect(gone)
  })

  return {
    has: (key) => selected.value.has(key),
    set(key, isSelected, originalEvent = null) {
      if (isSelected === selected.value.has(key)) return
      cause = originalEvent
      if (!isSelected) store.deselect([key])
      else if (isSingle()) store.set([key])
      else store.select([key])
    },
    mayReplace: (originalEvent) =>
      !isSingle() || store.keys.every((key) => chips.get(key)?.maySelect(false, originalEvent) ?? true),
  }
}
