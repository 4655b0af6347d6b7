import { shallowRef } from 'vue'
import { scrollAtEdges, type Drag } from '../../composables/use-pointer-drag'
import { placeUnder, spanOver, type HeaderSpan } from '../../grid-core/columns/header-span'
import type { Grid } from '../../grid-core/context'
import type { Attributes } from '../../grid-core/feature'
import { clamp } from '../../virtual/scale'

export interface HeaderMove {
  begin(span: HeaderSpan, scroller: Element): Drag
  /** Marks the headers that are being dragged, and those at the edge where they would be dropped. */
  marks(spanOf: () => HeaderSpan | undefined): Attributes | undefined
}

export const isMovable = ({ columns }: HeaderSpan): boolean => columns.every(({ movable }) => movable)

/** Drags a header among those of its own level, within the group around it. */
export function useHeaderMove(grid: Grid): HeaderMove {
  const { viewport, arrangement } = grid
  const drag = shallowRef<{ from: HeaderSpan; to: HeaderSpan }>()

  return {
    begin(from, scroller) {
      const { all, firstOfData } = viewport.places.value
      const { level, first, columns } = from
      const around = level ? spanOver(all, first, level - 1) : undefined
      let to = from
      drag.value = { from, to }
      return {
        move(point) {
          if (grid.features.all('takesHeaderAt').some((takes) => takes(point))) {
            if (to !== from) drag.value = { from, to: (to = from) }
            return
          }
          scrollAtEdges(scroller, 'x', point)
          const over = placeUnder(grid, point.x)
          if (over === undefined || all[over]?.pinned !== all[first].pinned) return
          const target = spanOver(all, around ? clamp(over, around.first, around.last) : over, level)
          if (target && target.first !== to.first) drag.value = { from, to: (to = target) }
        },
        end(isDropped) {
          drag.value = undefined
          if (isDropped && to.first !== first)
            arrangement.move(columns[0].field, to.first - firstOfData, level)
        },
      }
    },
    marks(spanOf) {
      const span = drag.value && spanOf()
      if (!drag.value || !span) return undefined
      const { from, to } = drag.value
      if (span.level < from.level) return undefined
      if (span.first >= from.first && span.last <= from.last) return { 'data-dragging': '' }
      if (to.first < from.first && span.first === to.first) return { 'data-drop': 'before' }
      if (to.first > from.first && span.last === to.last) return { 'data-drop': 'after' }
    },
  }
}
