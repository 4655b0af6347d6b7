import { gridToolMessages } from '../../locale/en/grid-tools'
import type { GridCore } from '../context'
import type { GridColumn } from './column-types'

/** Moves a column one place toward the start (-1) or the end (1), and says where it now is. */
export function stepColumn(
  { arrangement, announcer, translate }: GridCore,
  { field, header }: GridColumn,
  step: -1 | 1,
): void {
  const { visible, methods } = arrangement
  const place = (): number => visible.value.findIndex(({ column }) => column.field === field)
  methods.moveColumn(field, place() + step)
  const t = translate(gridToolMessages)
  announcer.say(t('gridColumnMoved', { column: header, position: place() + 1, count: visible.value.length }))
}
