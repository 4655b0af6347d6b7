import { changeColumns } from '../../grid-core/columns/change-columns'
import type { GridColumn } from '../../grid-core/columns/column-types'
import type { HeaderSpan } from '../../grid-core/columns/header-span'
import { narrowestColumn } from '../../grid-core/columns/use-column-arrangement'
import type { Grid } from '../../grid-core/context'
import { fitWidths } from './fit-width'

export const isResizable = ({ columns }: HeaderSpan): boolean => columns.some(({ resizable }) => resizable)

const leastWidth = ({ minWidth }: GridColumn): number => minWidth ?? narrowestColumn

/** Shares a change among columns in proportion to their widths. What one cannot give up, the others do. */
export function shareChange(columns: { width: number; least: number }[], change: number): number[] {
  let before = columns.reduce((total, { width }) => total + width, 0)
  let left = before + change
  const widths: number[] = []
  const tightestFirst = [...columns.entries()].sort(([, a], [, b]) => b.least / b.width - a.least / a.width)
  for (const [index, { width, least }] of tightestFirst) {
    widths[index] = Math.max(least, Math.round((left * width) / before))
    left -= widths[index]
    before -= width
  }
  return widths
}

/** Returns a function that makes a header wider, by some pixels, than it is now. */
export function resizerOf(
  { viewport, arrangement }: Grid,
  { first, columns }: HeaderSpan,
): (change: number) => void {
  const { all } = viewport.places.value
  const resizable = columns.flatMap((column, i) =>
    column.resizable ? { field: column.field, width: all[first + i].width, least: leastWidth(column) } : [],
  )
  return (change) =>
    changeColumns(
      arrangement,
      shareChange(resizable, change).map((width, i) => ({ field: resizable[i].field, width })),
    )
}

/** Fits each resizable column that is drawn to its cells. */
export function fitSpan({ viewport, arrangement, focus }: Grid, { first, last }: HeaderSpan): void {
  const scroller = viewport.scroller.value
  // Without a layout every cell measures 0.
  if (!scroller?.offsetWidth) return
  const fitted = focus.drawnColumns.value.flatMap(({ column, index }) =>
    column?.resizable && index >= first && index <= last ? { column, index } : [],
  )
  const widths = fitWidths(
    scroller,
    fitted.map(({ index }) => index),
  )
  changeColumns(
    arrangement,
    fitted.map(({ column }, i) => ({ field: column.field, width: Math.max(leastWidth(column), widths[i]) })),
  )
}
