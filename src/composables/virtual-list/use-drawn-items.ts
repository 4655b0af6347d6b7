import { computed, shallowRef, type ComputedRef, type Ref } from 'vue'
import type { Key } from '../../query/types'
import type { VirtualAxis } from '../use-virtual-axis'
import type { ListItems } from './use-list-items'

export interface DrawnItem<Item> {
  index: number
  key: Key
  item: Item | undefined
}

export interface DrawnItems<Item> {
  /** In the order of the layer's children. */
  drawn: ComputedRef<DrawnItem<Item>[]>
  onFocusin(event: FocusEvent): void
  onFocusout(event: FocusEvent): void
}

/** The items in the axis's range, and those that stay when out of it: the focused one and the `kept` indexes. */
export function useDrawnItems<Item>(
  { count, itemAt, keyAt }: ListItems<Item>,
  axis: VirtualAxis,
  layer: Ref<HTMLElement | undefined>,
  kept: () => readonly number[] | undefined,
): DrawnItems<Item> {
  const focused = shallowRef<DrawnItem<Item>>()

  // The whole list is searched only once a change has moved the focused item.
  const focusedIndex = computed(() => {
    if (!focused.value) return -1
    const { index, key } = focused.value
    if (index < count() && (keyAt(index) ?? key) === key) return index
    let found = count()
    while (found-- && keyAt(found) !== key);
    return found
  })

  const drawn = computed(() => {
    const indexes = new Set(kept()).add(focusedIndex.value)
    for (let index = axis.start.value; index < axis.end.value; index++) indexes.add(index)
    const total = count()
    return [...indexes]
      .filter((index) => index >= 0 && index < total)
      .sort((a, b) => a - b)
      .map((index) => {
        const key = keyAt(index)
        // An app that drops far items must not take the focus with them.
        if (key === undefined && index === focusedIndex.value) return { ...focused.value!, index }
        return { index, key: key ?? `\0${index}`, item: itemAt(index) }
      })
  })

  return {
    drawn,
    onFocusin({ target }) {
      const children = [...layer.value!.children]
      focused.value = drawn.value[children.findIndex((child) => child.contains(target as Node))]
    },
    onFocusout({ relatedTarget }) {
      // The focus comes back to the same element when the user returns from another window.
      if (layer.value?.ownerDocument.hasFocus() && !layer.value.contains(relatedTarget as Node))
        focused.value = undefined
    },
  }
}
