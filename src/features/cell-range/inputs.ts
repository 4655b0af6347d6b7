import type { CellInput } from '../../grid-core/cell-writer'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { quote } from '../../query/errors'
import type { RuleValue } from '../../query/types'
import { isNumeric, spell, valueReader } from '../../query/values'
import type { RangeGrid } from './context'
import { readTexts } from './read-texts'

/** A cell on its way to another. One that comes from a grid is known by more than its text. */
export interface Source {
  text: string
  column?: GridColumn
  cell?: unknown
}

const isSingleValue = ({ options, multiple, hasObjects }: GridColumn): boolean =>
  !options && !multiple && !hasObjects

/** Whether a value of the one column means the same in the other. */
export const areAlike = (a: GridColumn, b: GridColumn): boolean =>
  isSingleValue(a) &&
  isSingleValue(b) &&
  (a.dataType === b.dataType || (isNumeric(a.dataType) && isNumeric(b.dataType)))

/** Gives a function that reads a source's value, as a filter tree spells it. Undefined if it has none. */
export function sourceReader({ columns }: RangeGrid): (source: Source) => RuleValue | undefined {
  const readers = new Map<GridColumn, ReturnType<typeof valueReader>>()
  return ({ column, cell }) => {
    if (!column) return undefined
    const read = readers.get(column) ?? valueReader(column, { ...columns.options.value, onUnreadable() {} })
    readers.set(column, read)
    const value = read(cell)
    return value === null ? undefined : spell(value, column.dataType)
  }
}

/**
 * What each column gets from its sources. A source gives its own column the very cell, one of its kind the same value,
 * and any other its text. `isOwnGrid` tells whether the sources come from this grid.
 */
export function inputsFor(
  grid: RangeGrid,
  columns: readonly GridColumn[],
  sourcesOf: (across: number) => readonly Source[],
  isOwnGrid: boolean,
): CellInput[][] {
  const valueOf = sourceReader(grid)
  const sheet = columns.map((column, across) => {
    const sources = sourcesOf(across)
    const known = sources.map((source): CellInput | undefined => {
      if (isOwnGrid && source.column?.field === column.field) return { cell: source.cell ?? null }
      const value = source.column && areAlike(source.column, column) ? valueOf(source) : undefined
      return value === undefined ? undefined : { value, text: source.text }
    })
    return { column, known, texts: sources.map(({ text }, at) => (known[at] ? '' : text)) }
  })
  const booleanWords = [grid.t('gridFalse'), grid.t('gridTrue')]
  return readTexts(sheet, grid.columns.options.value).map((values, across) => {
    const { column, known, texts } = sheet[across]
    return values.map((value, at) => {
      const text = texts[at]
      if (value !== undefined) return known[at] ?? { value, text }
      if (column.dataType === 'boolean' && booleanWords.includes(text))
        return { value: text === booleanWords[1], text }
      return {
        refusal: grid.text(column.options ? 'rangeNoOption' : 'rangeUnreadable', { text: quote(text) }),
      }
    })
  })
}
