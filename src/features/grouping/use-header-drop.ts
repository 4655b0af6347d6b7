import { shallowRef, type Ref } from 'vue'
import { isRtl } from '../../composables/direction'
import { pointWithin, usePointerDrag, type Point } from '../../composables/use-pointer-drag'
import type { Contributions } from '../../grid-core/feature'
import type { GroupRule } from '../../query/aggregate/types'
import type { Grouping } from './context'
import type { GroupActions } from './use-group-actions'

export interface HeaderDrop extends Required<Pick<Contributions, 'onPointerdown' | 'takesHeaderAt'>> {
  /** The bar's element, for the bar to set. */
  bar: Ref<HTMLElement | undefined>
  /** While a header is dragged. `over` is there while it is over the bar, with the pointer in the bar's own pixels. */
  drag: Readonly<Ref<{ rule: GroupRule; over?: Point & { level: number } } | undefined>>
}

/** The number of chips that come before a point, in reading order. */
function levelAt(bar: HTMLElement, { x, y }: Point): number {
  const boxes = [...bar.querySelectorAll('.wn-chips-area-item')].map((chip) => chip.getBoundingClientRect())
  if (!boxes.length) return 0
  const line = Math.min(Math.max(y, boxes[0].top), boxes[boxes.length - 1].bottom)
  return boxes.filter(
    ({ top, bottom, left, width }) => line > bottom || (line >= top && x > left + width / 2 !== isRtl(bar)),
  ).length
}

/** Drags a header into the bar. It works beside moving columns, and also for a column that cannot be moved. */
export function useHeaderDrop({ grid }: Grouping, actions: GroupActions): HeaderDrop {
  const pointer = usePointerDrag()
  const bar = shallowRef<HTMLElement>()
  const drag = shallowRef<HeaderDrop['drag']['value']>()

  function isOverBar({ x, y }: Point): boolean {
    const box = bar.value?.getBoundingClientRect()
    return !!box && x >= box.left && x <= box.right && y >= box.top && y <= box.bottom
  }

  return {
    bar,
    drag,
    takesHeaderAt: (point) => !!drag.value && isOverBar(point),
    onPointerdown(event, place) {
      const column = place.section === 'header' && grid.viewport.columnAt(place.column)
      const rule = column && actions.ruleFor(column)
      const element = bar.value
      if (!rule || !element || (event.target as Element).closest('button, input, .wn-grid-resizer')) return
      pointer.press(event, () => {
        let last: Point | undefined
        return {
          move(point) {
            if (point === last) return
            last = point
            const over = isOverBar(point) && {
              ...pointWithin(element, point),
              level: levelAt(element, point),
            }
            drag.value = { rule, over: over || undefined }
          },
          end(isDropped) {
            const level = drag.value?.over?.level
            if (isDropped && level !== undefined) actions.add(rule, level)
            // The move of the column hears of this same release, and must still find that the bar has taken it.
            setTimeout(() => (drag.value = undefined))
          },
        }
      })
    },
  }
}
