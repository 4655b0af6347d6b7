import type { Grid } from '../../grid-core/context'
import type { Contributions } from '../../grid-core/feature'
import { holds, isOneCell, type Box, type Corner } from './boxes'
import type { Ranges } from './use-ranges'

/** Marks the drawn cells of the ranges, so the cost is the same for a range of any size. */
export function decorations({ viewport, rows, focus }: Grid, ranges: Ranges): Contributions {
  const { boxes, filling } = ranges
  const isGroup = (index: number): unknown => rows.value.groups?.idAt(index)

  /** The row of a group interrupts the outline, which closes on both sides of it. */
  function edgesOf(box: Box, { index, column }: Corner): string {
    const edges = [
      (index === box.top || isGroup(index - 1)) && 'top',
      (index === box.bottom || isGroup(index + 1)) && 'bottom',
      column === box.first && 'start',
      column === box.last && 'end',
    ]
    return edges.filter(Boolean).join(' ')
  }

  return {
    gridAttributes: () => ({ 'aria-multiselectable': true, 'data-cell-range': '' }),
    headerAttributes({ field }) {
      const place = viewport.placeOf(field)
      const isIn = boxes.value.some(({ first, last }) => place >= first && place <= last)
      return isIn ? { 'data-in-range': '' } : undefined
    },
    decorateRow({ section, index }) {
      if (section !== 'body') return undefined
      const crosses = (box?: Box): box is Box => !!box && index >= box.top && index <= box.bottom
      const own = boxes.value.filter(crosses)
      const filled = filling.value
      if (!own.length && !crosses(filled)) return undefined
      const hasHandle = boxes.value.length === 1 && ranges.canWrite()
      return {
        cellAttributes({ field }) {
          const cell = { index, column: viewport.placeOf(field) }
          const around = own.filter((box) => holds(box, cell))
          const [box] = around
          if (!box)
            return filled && holds(filled, cell) ? { 'data-filling': edgesOf(filled, cell) } : undefined
          const isPlain = isOneCell(boxes.value) || focus.activeColumnIn('body', index) === cell.column
          return {
            'aria-selected': true,
            'data-range': around.map((one) => edgesOf(one, cell)).join(' '),
            'data-range-active': isPlain ? '' : undefined,
            'data-fill-handle':
              hasHandle && index === box.bottom && cell.column === box.last ? '' : undefined,
          }
        },
      }
    },
  }
}
