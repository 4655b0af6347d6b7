import type { Translate } from '../../composables/use-messages'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { createSheetWriter } from '../../grid-core/columns/sheet-text'
import type { Grid } from '../../grid-core/context'
import type { cellRangeMessages } from '../../locale/en/cell-range'
import type { Box } from './boxes'
import type { Ranges } from './use-ranges'

export interface RangeGrid extends Grid {
  ranges: Ranges
  text: Translate<typeof cellRangeMessages>
}

/** The cells that a gesture was made on. */
export interface Target {
  boxes: Box[]
  /** That of the ranges at the time. */
  epoch: number
}

/** The columns at those places. One of buttons has no values, and is passed over by copying and pasting alike. */
export const columnsAt = ({ viewport }: Grid, places: readonly number[]): GridColumn[] =>
  places.flatMap((place) => {
    const column = viewport.columnAt(place)
    return column?.hasValue ? column : []
  })

/** Gives a function for the text that a row's cell is copied as, before any apostrophe or quotes are added. */
export const cellTexts = ({ columns }: Grid, column: GridColumn): ((row: object) => string) =>
  createSheetWriter([column], columns.options.value, { separator: '\t', reversible: true, unescaped: true })
    .line

/** Finishes an open editor. False if it holds a value that is refused. */
export const closeEditor = ({ features }: Grid): boolean =>
  features.all('canLeaveRow').every((canLeave) => canLeave())

export const limits = { write: 200_000, copy: 1_000_000 }

export function checkSize({ text }: RangeGrid, cells: number, kind: keyof typeof limits): void {
  if (cells > limits[kind])
    throw new RangeError(
      text(kind === 'copy' ? 'rangeTooManyToCopy' : 'rangeTooMany', { limit: limits[kind] }),
    )
}
