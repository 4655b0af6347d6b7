import { queriedCellReader } from './cells'
import { itemsOf, labelReader } from './items'
import { isUnsafe } from './numbers'
import { sortByValue } from './sort/by-value'
import { mergeSort } from './sort/merge'
import { createSorter } from './sort/radix'
import { compareNumbers } from './sort/sort-keys'
import { textRanks } from './sort/text-ranks'
import { textComparer, textFolder } from './text'
import { floorTo, second } from './time-zone'
import type { Json, QueryColumn, QueryOptions } from './types'
import { spell, valueReader, type Comparable } from './values'
import { inChunks, type Work } from './work'

export interface DistinctValues {
  /** Ascending, a lookup's by label, and as a tree spells them, with null first when there are blanks. */
  values: Json[]
  /** The number of rows that hold each. */
  counts: number[]
}

/** The different values of a column in `subset`, or in all rows. Those of a `multiple` column are single items. */
export function* distinctValues(
  rows: readonly unknown[],
  subset: Uint32Array | null,
  column: QueryColumn,
  options: QueryOptions,
): Work<DistinctValues> {
  const { dataType = 'string' } = column
  const rowCount = (subset ?? rows).length
  const read = queriedCellReader(column, options)
  const cellAt = (position: number): unknown => read(rows[subset ? subset[position] : position])
  const toValue = valueReader(column, options)
  const compose = textFolder({})
  function listed(cell: unknown): Comparable | null {
    const value = toValue(cell)
    if (typeof value === 'string') return compose(value)
    return value !== null && (dataType === 'dateTime' || dataType === 'time')
      ? floorTo(value as number, second)
      : value
  }

  const items: (Comparable | null)[] = []
  yield* inChunks(column.multiple ? rowCount : 0, (start, end) => {
    for (let i = start; i < end; i++) {
      // A row counts once for an item that it holds twice.
      const own = new Set(itemsOf(cellAt(i)).map(listed))
      own.delete(null)
      for (const item of own.size ? own : [null]) items.push(item)
    }
  })
  const count = column.multiple ? items.length : rowCount
  const valueAt = (position: number): Comparable | null =>
    column.multiple ? items[position] : listed(cellAt(position))

  const sorter = yield* createSorter(count)
  let isSame: (a: number, b: number) => boolean
  if (dataType === 'string') {
    const collate = textComparer(options.locale)
    // Texts that the collator takes for equal are still different values to a filter.
    const compare = (a: string, b: string): number => collate(a, b) || (a < b ? -1 : 1)
    const ranks = yield* textRanks(
      count,
      valueAt as (position: number) => string | null,
      compare,
      options.locale,
    )
    yield* sorter.byWords(ranks)
    isSame = (a, b) => ranks[a] === ranks[b]
  } else {
    const numbers = new Float64Array(count)
    function noteValue(position: number): Comparable | null {
      const value = valueAt(position)
      numbers[position] = Number(value ?? NaN)
      return value
    }
    yield* sortByValue(sorter, noteValue, false)
    isSame = (a, b) =>
      Object.is(numbers[a], numbers[b]) && !(isUnsafe(numbers[a]) && compareNumbers(valueAt(a), valueAt(b)))
  }

  const { order } = sorter
  const values: Json[] = []
  const counts: number[] = []
  yield* inChunks(count, (start, end) => {
    for (let i = start; i < end; i++) {
      if (i && isSame(order[i], order[i - 1])) counts[counts.length - 1]++
      else {
        const value = valueAt(order[i])
        values.push(value === null ? null : spell(value, dataType))
        counts.push(1)
      }
    }
  })
  return column.options?.length ? yield* byLabel({ values, counts }, column, options) : { values, counts }
}

function* byLabel(
  { values, counts }: DistinctValues,
  column: QueryColumn,
  { locale }: QueryOptions,
): Work<DistinctValues> {
  const labelOf = labelReader(column.options)
  const labels = values.map((value) => labelOf(value) ?? String(value ?? ''))
  const compare = textComparer(locale)
  const order = Uint32Array.from(values.keys())
  yield* mergeSort(order, (a, b) => compare(labels[a], labels[b]))
  return { values: Array.from(order, (i) => values[i]), counts: Array.from(order, (i) => counts[i]) }
}
