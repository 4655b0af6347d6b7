import { gridToolMessages } from '../../locale/en/grid-tools'
import type { GridCore } from '../context'
import type { GridColumn } from './column-types'
import { unitOf, type ArrangedColumn } from './use-column-arrangement'

// A step goes toward the start (-1) or the end (1). With a `level`, the column's group at that level takes it.

/** The place, among the visible columns, of the neighbour that a step would pass. */
function neighbourOf(
  visible: ArrangedColumn[],
  field: string,
  step: -1 | 1,
  level: number,
): number | undefined {
  let place = visible.findIndex(({ column }) => column.field === field)
  if (place < 0) return undefined
  const { column, pinned } = visible[place]
  const isPeer = (other?: ArrangedColumn): boolean =>
    other?.pinned === pinned && other.column.groups[level - 1] === column.groups[level - 1]
  while (isPeer(visible[place]) && unitOf(visible[place].column, level) === unitOf(column, level))
    place += step
  return isPeer(visible[place]) ? place : undefined
}

export function canStep(
  { arrangement }: GridCore,
  { field, movable, groups }: GridColumn,
  step: -1 | 1,
  level: number = groups.length,
): boolean {
  return !!movable && neighbourOf(arrangement.visible.value, field, step, level) !== undefined
}

/** Moves a column past its neighbour, which may be a whole group, and says where it now is. */
export function stepColumn(
  { arrangement, announcer, translate }: GridCore,
  column: GridColumn,
  step: -1 | 1,
  level: number = column.groups.length,
): void {
  const { visible } = arrangement
  const { field } = column
  const neighbour = neighbourOf(visible.value, field, step, level)
  if (neighbour === undefined) return
  arrangement.move(field, neighbour, level)
  const position = visible.value.findIndex((other) => other.column.field === field) + 1
  const t = translate(gridToolMessages)
  announcer.say(
    t('gridColumnMoved', { column: unitOf(column, level).header, position, count: visible.value.length }),
  )
}
