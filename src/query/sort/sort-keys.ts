import { orderTextReader, queriedCellReader } from '../cells'
import { reportingReader } from '../fields'
import { columnOf } from '../rules'
import { noopSortStrategy } from '../strategies'
import { textComparer } from '../text'
import type { QueryColumn, QueryOptions, RowComparer, SortRule } from '../types'
import { valueReader, type Comparable } from '../values'

/** One sorted column. Its comparisons are ascending, whatever its direction. */
export interface SortKey {
  column: QueryColumn
  descending: boolean
  valueOf(row: unknown): Comparable | null
  compareValues(a: Comparable | null, b: Comparable | null): number
  /** Set for a column of text. */
  text?: { compare(a: string, b: string): number; locale: string | undefined }
  /** A strategy's order, which replaces that of the values. */
  compareRows?: RowComparer
}

/** The ascending order of values that are not text, with blanks first. */
export function compareNumbers(a: Comparable | null, b: Comparable | null): number {
  if (a === null || b === null) return +(b === null) - +(a === null)
  return a < b ? -1 : +(a > b)
}

/** Throws a `QueryError` for an unknown field. */
export function sortKeysOf(sorting: readonly SortRule[] | undefined, options: QueryOptions): SortKey[] {
  return (sorting ?? []).flatMap(({ field, direction }): SortKey | [] => {
    const column = columnOf(field, options)
    const strategy = column.sortStrategy ?? options.sortStrategy
    if (strategy === noopSortStrategy) return []
    const { locale } = options
    const read = queriedCellReader(column, options)
    const isByText = column.options?.length || column.multiple
    const toValue = (isByText ? orderTextReader : valueReader)(column, options)
    const text =
      isByText || (column.dataType ?? 'string') === 'string'
        ? { compare: textComparer(locale), locale }
        : undefined
    const valueOf: SortKey['valueOf'] = (row) => toValue(read(row))
    const compareValues: SortKey['compareValues'] = (a, b) => {
      if (a === b) return 0
      return text && a !== null && b !== null ? text.compare(a as string, b as string) : compareNumbers(a, b)
    }
    const compare: RowComparer = (a, b) => compareValues(valueOf(a), valueOf(b))
    const compareRows = strategy?.({
      column,
      direction,
      options,
      read: reportingReader(column, options),
      compare,
    })
    return { column, descending: direction === 'desc', valueOf, compareValues, text, compareRows }
  })
}

/** The order of two rows under all the keys, with their directions. */
export function rowComparer(keys: readonly SortKey[]): RowComparer {
  return (a, b) => {
    for (const { compareRows, compareValues, valueOf, descending } of keys) {
      const difference = compareRows ? compareRows(a, b) : compareValues(valueOf(a), valueOf(b))
      if (difference) return descending ? -difference : difference
    }
    return 0
  }
}
