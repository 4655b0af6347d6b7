import { h, mergeProps, type FunctionalComponent, type VNodeArrayChildren } from 'vue'
import type { VirtualItemContext } from './types'

interface ListItemProps {
  draw?: (context: never) => unknown
  attrsOf?: (item: never, index: number) => Record<string, unknown>
  item: unknown
  index: number
  count: number
  role: string
  /** The inline style that gives the item its position and length. */
  place: string
}

function render({ draw, attrsOf, item, index, count, role, place }: ListItemProps) {
  const odd = index % 2 > 0
  const context: VirtualItemContext<unknown> = {
    item,
    index,
    count,
    even: !odd,
    odd,
    first: !index,
    last: index === count - 1,
  }
  const own = {
    class: 'wn-virtual-for-item',
    style: place,
    role,
    'data-index': index,
    'aria-busy': item === undefined || undefined,
    // Rows and cells are numbered by other attributes, and may not have these.
    ...(!/row|cell|header|none|presentation/.test(role) && {
      'aria-setsize': count,
      'aria-posinset': index + 1,
    }),
  }
  const attrs = attrsOf && item !== undefined ? mergeProps(own, attrsOf(item as never, index)) : own
  return h('div', attrs, draw?.(context as never) as VNodeArrayChildren)
}

/** A component of its own, so that scrolling patches only the items that came in. */
export const ListItem: FunctionalComponent<ListItemProps> = /* @__PURE__ */ Object.assign(render, {
  props: ['draw', 'attrsOf', 'item', 'index', 'count', 'role', 'place'] as (keyof ListItemProps)[],
})
