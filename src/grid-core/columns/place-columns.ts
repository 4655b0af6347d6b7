import { isNumeric } from '../../query/values'
import type { ColumnPin } from '../../stores/columns'
import type { ServiceColumn } from '../feature'
import type { GridColumn } from './column-types'
import type { ArrangedColumn } from './use-column-arrangement'

/** A visible column at its place in a row. */
export interface PlacedColumn {
  /** One of these two is there. */
  column?: GridColumn
  service?: ServiceColumn
  key: string
  /** Among all placed columns. */
  index: number
  width: number
  pinned: ColumnPin
  /** What every cell of the column has, whichever row it is in. */
  attributes: Record<string, string | number | undefined>
}

export interface ColumnPlaces {
  all: PlacedColumn[]
  start: PlacedColumn[]
  middle: PlacedColumn[]
  end: PlacedColumn[]
  /** The place of the first column that is no service column. */
  firstOfData: number
  startWidth: number
  endWidth: number
  width: number
  /** What the columns ask for as they were declared. The viewport and resizing do not change it. */
  naturalWidth: number
}

const leastAutoWidth = 130
/** Pinned columns that would cover more of the grid than this, as on a phone, scroll with the rest. */
const mostPinnedShare = 0.7

const sum = (widths: number[]): number => widths.reduce((total, width) => total + width, 0)
const widthOf = (columns: { width: number }[]): number => sum(columns.map(({ width }) => width))

function resolveWidths(columns: Pick<ArrangedColumn, 'column' | 'width'>[], available: number): number[] {
  const given = columns.map(({ width }) => {
    const number = typeof width === 'string' ? parseFloat(width) : (width ?? 0)
    return String(width).endsWith('%') ? Math.floor((available * number) / 100) : number || 0
  })
  const widths = given.map((width, i) =>
    Math.max(width, columns[i].column.minWidth ?? (width ? 0 : leastAutoWidth)),
  )
  const share = Math.max(0, available - sum(widths)) / given.filter((width) => !width).length
  let owed = 0
  return widths.map((width, i) => {
    if (given[i]) return width
    const extra = Math.floor((owed += share) + 1e-6)
    owed -= extra
    return width + extra
  })
}

export function placeColumns(
  columns: ArrangedColumn[],
  services: ServiceColumn[],
  viewport: number,
): ColumnPlaces {
  const widths = resolveWidths(columns, viewport - widthOf(services))
  const canPin =
    widthOf(services) + sum(widths.filter((_, i) => columns[i].pinned)) <= viewport * mostPinnedShare
  const sized: Pick<PlacedColumn, 'column' | 'service' | 'width' | 'pinned'>[] = [
    ...services.map((service) => ({ service, width: service.width, pinned: 'start' as const })),
    ...columns.map(({ column, pinned }, i) => ({ column, width: widths[i], pinned: canPin && pinned })),
  ]

  const width = widthOf(sized)
  const declared = columns.map(({ column }) => ({ column, width: column.width }))
  let offset = 0
  const all = sized.map((placed, index): PlacedColumn => {
    const { column, service, pinned } = placed
    const key = column?.field ?? `service:${service?.name}`
    const inset = pinned === 'end' ? `end:${width - offset - placed.width}` : `start:${offset}`
    const neighbour = sized[index + (pinned === 'end' ? -1 : 1)]
    offset += placed.width
    const attributes = {
      key,
      class: 'wn-grid-cell',
      role: 'gridcell',
      tabindex: -1,
      style: `width:${placed.width}px;inset-inline-${inset}px`,
      'aria-colindex': index + 1,
      'data-field': column?.field,
      'data-type': column?.dataType ?? service?.name,
      'data-align':
        column?.align ??
        (isNumeric(column?.dataType) && !column?.options && !column?.multiple ? 'end' : undefined),
      'data-pinned': pinned || undefined,
      'data-pin-edge': column && pinned && neighbour?.pinned !== pinned ? '' : undefined,
    }
    return { ...placed, index, attributes, key }
  })
  const [start, middle, end] = ['start', false, 'end'].map((side) =>
    all.filter(({ pinned }) => pinned === side),
  )
  return {
    all,
    start,
    middle,
    end,
    firstOfData: services.length,
    startWidth: widthOf(start),
    endWidth: widthOf(end),
    width,
    naturalWidth: widthOf(services) + sum(resolveWidths(declared, 0)),
  }
}
