import { normalizeClass } from 'vue'
import type { PlacedColumn } from '../../grid-core/columns/place-columns'
import type { CellSlotProps, ClassValue, GridColumn } from '../../grid-core/columns/column-types'
import type { Grid } from '../../grid-core/context'
import type { Attributes, DrawnRow, PrintedGroup } from '../../grid-core/feature'
import { clamp } from '../../virtual/scale'

/** The page is frozen while the browser lays the table out, so its size is limited. */
const mostRows = 5_000
const mostCells = 50_000

/** Text of up to this many characters, such as a name or a date, stays on one line. */
const longestUnwrapped = 16
/** A word this long, such as an address, may be broken, or the whole table would shrink for its sake. */
const longWord = /\S{25}/

export interface PrintedColumn {
  column: GridColumn
  /** What all its cells have. */
  attributes: Attributes
}

export interface PrintedRow {
  attributes: Attributes
  cells: { attributes: Attributes; slot: ReturnType<GridColumn['slot']>; scope: CellSlotProps<object> }[]
}

/** A number stands for that many rows which are left out. */
export type PrintedLine = PrintedRow | PrintedGroup | number

export function printedColumns(all: PlacedColumn[]): PrintedColumn[] {
  return all.flatMap(({ column, attributes }) => {
    if (!column) return []
    const shared = {
      'data-field': column.field,
      'data-type': attributes['data-type'],
      'data-align': attributes['data-align'],
      'data-display': column.hasValue ? undefined : '',
    }
    return { column, attributes: shared }
  })
}

/** Of the marks that features give, those that say something about the data, and not about the focus or selection. */
function marksIn(all: (Attributes | undefined)[]): Attributes {
  const entries = all.flatMap((attributes) => Object.entries(attributes ?? {}))
  return Object.fromEntries(entries.filter(([name]) => name.startsWith('data-') && name !== 'data-editing'))
}

function printedRow(grid: Grid, columns: PrintedColumn[], drawn: DrawnRow, stored: object): PrintedRow {
  const { section, index, key } = drawn
  const row = grid.presentRow(key, stored)
  const decorations = grid.features.all('decorateRow').flatMap((decorate) => decorate(drawn) ?? [])
  const depth = grid.shown.isFromSource(drawn) ? grid.rows.value.hierarchy?.nodeAt(index)?.depth : undefined

  function classOf(setting: string, get: () => ClassValue): string | undefined {
    try {
      return normalizeClass(get())
    } catch (error) {
      grid.columns.options.value.onWarning?.(`${setting} failed: ${error}`)
    }
  }

  const cells = columns.map(({ column, attributes: shared }, place) => {
    const { cellClass } = column
    const value = column.read(row)
    const text = column.toText(value, row)
    const slot = column.slot('cell')
    const attributes: Attributes = {
      ...shared,
      ...marksIn(decorations.map(({ cellAttributes }) => cellAttributes?.(column))),
      class: classOf('cellClass', () =>
        typeof cellClass === 'function' ? cellClass(value, row) : cellClass,
      ),
      'data-wrap': slot || text.length > longestUnwrapped || text.includes('\n') ? '' : undefined,
      'data-long': longWord.test(text) ? '' : undefined,
    }
    if (!place && depth !== undefined)
      Object.assign(attributes, { 'data-tree': '', style: { '--_depth': depth } })
    return { attributes, slot, scope: { value, text, row, index, column } }
  })
  const attributes = {
    ...marksIn(decorations.map((decoration) => decoration.attributes)),
    class: classOf('rowClass', () => grid.host.props.rowClass?.(row)),
    'data-section': section,
  }
  return { attributes, cells }
}

/** The pinned rows and the body, as far as they are loaded and the limit allows. */
export function printedLines(grid: Grid, columns: PrintedColumn[]): PrintedLine[] {
  const { shown, rows, viewport } = grid
  const limit = Math.min(mostRows, Math.floor(mostCells / columns.length))
  const lines: PrintedLine[] = []

  function leaveOut(count: number): void {
    const last = lines.at(-1)
    if (typeof last === 'number') lines[lines.length - 1] = last + count
    else if (count) lines.push(count)
  }

  for (const section of ['top', 'body', 'bottom'] as const) {
    const count = shown.count(section)
    const length = Math.min(count, limit)
    // Of remote rows, the ones that are loaded lie around those in view.
    const isAroundView = section === 'body' && rows.value.partial
    const start = isAroundView ? clamp(viewport.rowAxis.start.value - (length >> 1), 0, count - length) : 0
    leaveOut(start)
    for (let index = start; index < start + length; index++) {
      const drawn = shown.at({ section, index })
      const group = section === 'body' && grid.features.all('printedGroup')[0]?.(index)
      if (group) lines.push(group)
      else if (drawn.row) lines.push(printedRow(grid, columns, drawn, drawn.row))
      else leaveOut(1)
    }
    leaveOut(count - start - length)
  }
  return lines
}
