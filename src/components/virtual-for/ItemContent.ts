import type { FunctionalComponent } from 'vue'
import type { VirtualItemContext } from './types'

interface ItemContentProps {
  draw?: (context: never) => unknown
  item: unknown
  index: number
  count: number
}

/** A component of its own, so that scrolling runs the slot only for the items that came in. */
export const ItemContent: FunctionalComponent<ItemContentProps> = /* @__PURE__ */ Object.assign(
  ({ draw, item, index, count }: ItemContentProps) => {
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
    return draw?.(context as never)
  },
  { props: ['draw', 'item', 'index', 'count'] as (keyof ItemContentProps)[] },
)
