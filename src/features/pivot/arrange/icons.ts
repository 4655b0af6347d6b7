import type { GridColumn } from '../../../grid-core/columns/column-types'
import { holdsDates } from '../../../grid-core/columns/group-text'
import { holdsAmounts, type AreaName } from './arrangement'

export const areaIcons: Record<AreaName, string> = {
  fields: 'M6 4h7.5M6 8h7.5M6 12h7.5M2.5 4H3m-.5 4H3m-.5 4H3',
  rows: 'M2.5 3h11v10h-11zM2.5 6.3h11M2.5 9.7h11',
  columns: 'M2.5 3h11v10h-11zM6.2 3v10M9.8 3v10',
  values: 'M12 5V3H4l4.5 5L4 13h8v-2',
}

export const bucketIcon = 'M5.5 3h-2v10h2M10.5 3h2v10h-2M8 8v.01'
export const orderIcon = 'M5 13V3M2.5 5.5L5 3l2.5 2.5M11 3v10M8.5 10.5L11 13l2.5-2.5'
export const shareIcon =
  'M12.5 3.5l-9 9M6 4.5a1.5 1.5 0 1 1-3 0 1.5 1.5 0 0 1 3 0zm7 7a1.5 1.5 0 1 1-3 0 1.5 1.5 0 0 1 3 0z'

export function typeIcon(column: GridColumn): string {
  if (holdsDates(column)) return 'M3 4h10v9H3zM3 7h10M5.5 2.5V4m5-1.5V4'
  if (holdsAmounts(column)) return 'M6.5 3l-1 10M10.5 3l-1 10M3.5 6H13M3 10h9.5'
  return column.dataType === 'boolean' ? 'M3 3h10v10H3zM5.5 8l2 2 3-4' : 'M4 5V3.5h8V5M8 3.5v9M6.5 12.5h3'
}
