import type { Grid } from '../context'
import type { CellPlace } from '../layout/use-cell-focus'
import type { ColumnGroup, GridColumn } from './column-types'
import type { PlacedColumn } from './place-columns'

/** The neighbouring columns under one header. A group that is partly pinned has a span for each part. */
export interface HeaderSpan {
  /** Undefined for a column's own header. */
  group: ColumnGroup | undefined
  /** The number of groups around it. */
  level: number
  /** Among the placed columns. */
  first: number
  last: number
  columns: GridColumn[]
}

/** The header that a placed column has at a level. By default, and below its groups, that is its own. */
export function spanOver(all: PlacedColumn[], place: number, level = Infinity): HeaderSpan | undefined {
  const { column, pinned } = all[place] ?? {}
  if (!column) return undefined
  const group: ColumnGroup | undefined = column.groups[level]
  const belongs = (other?: PlacedColumn): boolean =>
    !!group && other?.column?.groups[level] === group && other.pinned === pinned
  let [first, last] = [place, place]
  while (belongs(all[first - 1])) first--
  while (belongs(all[last + 1])) last++
  const columns = all.slice(first, last + 1).flatMap((placed) => placed.column ?? [])
  return { group, level: Math.min(level, column.groups.length), first, last, columns }
}

/** Undefined for a cell that is no header of a column or of a group. */
export function headerAt({ viewport, features }: Grid, place: CellPlace): HeaderSpan | undefined {
  if (place.section === 'header') return spanOver(viewport.places.value.all, place.column)
  return features
    .all('spanAt')
    .map((spanAt) => spanAt(place))
    .find(Boolean)
}

/** The placed column that is in view at a horizontal position in the window. */
export function placeUnder({ viewport, focus }: Grid, x: number): number | undefined {
  const row = viewport.scroller.value?.querySelector('[data-section="header"]')
  if (!row) return undefined
  const { top, height } = row.getBoundingClientRect()
  const root = row.getRootNode() as Partial<DocumentOrShadowRoot>
  return focus.cellOf(root.elementFromPoint?.(x, top + height / 2) ?? null)?.place.column
}
