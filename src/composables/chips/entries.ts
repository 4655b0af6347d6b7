import { cloneVNode, Fragment, warn, type VNode } from 'vue'
import type { Key } from '../../query/types'

/** One place in an area: a chip, or a component or element around one. */
export interface ChipEntry {
  key: Key
  nodes: VNode[]
  /** The props written on the chip, which are all that is known of it before it mounts. */
  props?: VNode['props']
}

export type ItemKey<Item> = (keyof Item & string) | ((item: Item) => Key)

const isKey = (value: unknown): value is Key => typeof value === 'string' || typeof value === 'number'

export function keyOfItem<Item>(item: Item, itemKey = 'id' as ItemKey<Item>): Key {
  const key = typeof itemKey === 'function' ? itemKey(item) : isKey(item) ? item : item?.[itemKey]
  if (isKey(key)) return key
  throw new Error(`WnChipsArea: item-key "${itemKey}" must give each item a string or a number.`)
}

/** Lists the elements and components among the nodes, each with a path that stays the same between renders. */
function flatten(nodes: VNode[], parent = ''): { node: VNode; path: string; parent: string }[] {
  return nodes.flatMap((node, index) => {
    const path = `${parent}-${String(node.key ?? `_${index}`)}`
    if (node.type === Fragment) return flatten(node.children as VNode[], path)
    return typeof node.type === 'symbol' ? [] : { node, path, parent }
  })
}

/** Gives a repeated key a stand-in, so that no chip is dropped. */
function withUniqueKeys(entries: ChipEntry[]): ChipEntry[] {
  const seen = new Set<Key>()
  for (const entry of entries) {
    if (seen.has(entry.key)) warn(`WnChipsArea: more than one chip has the id "${entry.key}".`)
    while (seen.has(entry.key)) entry.key += '+'
    seen.add(entry.key)
  }
  return entries
}

export function entriesOfItems<Item>(
  items: readonly Item[],
  itemKey: ItemKey<Item> | undefined,
  render: (scope: { item: Item; index: number }) => VNode[],
): ChipEntry[] {
  return withUniqueKeys(
    items.map((item, index) => {
      const nodes = render({ item, index })
      const [first] = flatten(nodes)
      return { key: keyOfItem(item, itemKey), nodes: first ? nodes : [], props: first?.node.props }
    }),
  )
}

export function entriesOfChildren(children: VNode[], areaId: string): ChipEntry[] {
  return withUniqueKeys(
    flatten(children).map(({ node, path, parent }) => {
      // Outside a `v-for`, a key is one that the compiler made up for a `v-if`.
      const key: Key = node.props?.id ?? (parent && isKey(node.key) ? node.key : areaId + path)
      return { key, nodes: [cloneVNode(node, { key })], props: node.props }
    }),
  )
}
