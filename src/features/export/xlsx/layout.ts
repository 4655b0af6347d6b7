import { spanOver } from '../../../grid-core/columns/header-span'
import type { GridColumn } from '../../../grid-core/columns/column-types'
import type { PlacedColumn } from '../../../grid-core/columns/place-columns'
import type { Grid } from '../../../grid-core/context'
import type { Merge, SheetLayout, SheetRow } from './sheet'
import type { CellStyle, StyleSheet } from './styles'

export type ExportedColumn = PlacedColumn & { column: GridColumn }

/** The visible columns that have values. */
export const exportedColumns = ({ viewport }: Grid): ExportedColumn[] =>
  viewport.places.value.all.filter((placed): placed is ExportedColumn => !!placed.column?.hasValue)

/** A sheet calls the start of a line left, also where it runs from the right. */
export const alignOf = ({ column }: ExportedColumn): CellStyle['align'] =>
  column.align && ({ start: 'left', center: 'center', end: 'right' } as const)[column.align]

/** A row for each level of header groups. Every column's own header is in the last, which has the autofilter. */
export function sheetLayout(grid: Grid, columns: ExportedColumn[], styles: StyleSheet): SheetLayout {
  const depth = columns.reduce((most, { column }) => Math.max(most, column.groups.length), 0)
  const merges: Merge[] = []
  const groupStyle = styles.idOf({ role: 'header', format: '@', align: 'center' })

  const groupRows = Array.from({ length: depth }, (_, level): SheetRow => ({
    cells: columns.map((_, place) => {
      const { group, first = place, last = place } = spanOver(columns, place, level) ?? {}
      const starts = !!group && first === place
      if (starts && last > first) merges.push({ row: level, first, last })
      return { value: starts ? group.header : undefined, style: groupStyle }
    }),
  }))
  const ownStyle = styles.idOf({ role: 'header', format: '@' })
  const own = { cells: columns.map(({ column }) => ({ value: column.header, style: ownStyle })) }

  const pinned = columns.filter((placed) => placed.pinned === 'start').length
  return {
    widths: columns.map(({ width }) => width),
    header: [...groupRows, own],
    merges,
    frozenColumns: pinned < columns.length ? pinned : 0,
    isRtl: grid.viewport.isRtl(),
  }
}
