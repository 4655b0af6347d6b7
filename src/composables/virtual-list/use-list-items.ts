import type { Key } from '../../query/types'
import type { ItemSize } from '../../virtual/size-index'
import type { RemoteView } from '../remote/types'

export interface ListItemProps<Item> {
  items?: readonly (Item | undefined)[]
  itemKey?: (keyof Item & string) | ((item: Item, index: number) => Key)
  itemSize?: number | ((item: Item, index: number) => number) | { estimate: number }
  totalItemCount?: number
  itemsOffset?: number
}

/** A list's items by their index among all items, loaded or not. */
export interface ListItems<Item> {
  count(): number
  /** Undefined for an item that is not loaded, as is its key. */
  itemAt(index: number): Item | undefined
  keyAt(index: number): Key | undefined
  itemSize(): ItemSize
  /** Whether sizes are to be measured. */
  estimated(): boolean
}

const defaultSize = 48

export function useListItems<Item>(
  props: ListItemProps<Item>,
  remote: () => RemoteView<Item> | undefined,
): ListItems<Item> {
  const itemAt = (index: number) =>
    remote() ? remote()!.rowAt(index) : props.items?.[index - (props.itemsOffset ?? 0)]
  return {
    itemAt,
    count: () =>
      remote()?.count ?? props.totalItemCount ?? (props.itemsOffset ?? 0) + (props.items?.length ?? 0),
    estimated: () => typeof (props.itemSize ?? {}) === 'object',
    keyAt(index) {
      const { itemKey } = props
      const item = itemAt(index)
      if (item === undefined) return
      if (!itemKey) return index
      const key = typeof itemKey === 'function' ? itemKey(item, index) : (item?.[itemKey] as Key)
      if (key == null) throw new Error(`[vue-winnow] itemKey gives no key for item ${index}.`)
      return key
    },
    itemSize() {
      const size = props.itemSize ?? defaultSize
      if (typeof size !== 'function') return typeof size === 'object' ? size.estimate : size
      return (index) => {
        const item = itemAt(index)
        return item === undefined ? defaultSize : size(item, index)
      }
    },
  }
}
