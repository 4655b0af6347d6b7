import { itemsOf } from '../items'
import { columnOf } from '../rules'
import type { Json, QueryOptions } from '../types'
import { valueReader, type Comparable } from '../values'
import { forEachIndex, type Work } from '../work'
import { keyEncoder } from './encode-keys'
import { keyReader, keyType, type KeyReader, type KeyType, type Value } from './group-key'
import type { NumberColumns } from './number-columns'
import { readRows, type ColumnPass, type Matches } from './read-rows'
import { splitGroups, type Partition } from './split-groups'
import type { Measure } from './types'

/** One measure, for each group. */
export interface Figures {
  type: KeyType
  valueAt(group: number): Value
}

/** The values of one column, with their groups. */
interface Cells extends Matches, Partition {
  reader: KeyReader
}

/** What is kept for each group. What no measure needs is missing. */
interface Totals {
  counts: Uint32Array
  distinct?: Uint32Array
  /** For each group its sum, and then what rounding has taken from that. */
  sums?: Float64Array
  least?: Value[]
  most?: Value[]
}

/** A `multiple` column is measured by its items, so each of those stands for a row. */
function* itemCells(cells: Cells): Work<Cells> {
  const { rows, subset, ids, reader } = cells
  const items: unknown[] = []
  const owners: number[] = []
  yield* forEachIndex((subset ?? rows).length, (i) => {
    for (const item of itemsOf(reader.cellOf(rows[subset ? subset[i] : i]))) {
      items.push(item)
      owners.push(ids ? ids[i] : 0)
    }
  })
  return {
    ...cells,
    rows: items,
    subset: null,
    ids: new Uint32Array(owners),
    reader: { ...reader, cellOf: (item) => item },
  }
}

function* countDistinct(cells: Cells, locale: string | undefined): Work<Uint32Array> {
  const encoder = keyEncoder(cells, cells.reader, locale)
  yield* readRows(cells, [encoder.pass])
  const { count, parents, ranks } = yield* splitGroups(cells, yield* encoder.finish())
  const counts = new Uint32Array(cells.count)
  yield* forEachIndex(count, (pair) => ranks[pair] && counts[parents[pair]]++)
  return counts
}

/** Knuth's two-sum gives the exact error of each addition, so a million amounts add up without drifting. */
function addToSum(sums: Float64Array, id: number, amount: number): void {
  const sum = sums[2 * id]
  const next = sum + amount
  const added = next - sum
  sums[2 * id] = next
  sums[2 * id + 1] += sum - (next - added) + (amount - added)
}

function addNumbers(
  numbers: Float64Array,
  ids: Uint32Array | null,
  { counts, sums, least, most }: Totals,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i++) {
    const value = numbers[i]
    if (Number.isNaN(value)) continue
    const id = ids ? ids[i] : 0
    const isFirst = counts[id]++ === 0
    if (sums) addToSum(sums, id, value)
    if (least && (isFirst || value < (least[id] as number))) least[id] = value
    if (most && (isFirst || value > (most[id] as number))) most[id] = value
  }
}

function addCells(
  { rows, subset, ids, reader: { cellOf, type } }: Cells,
  toValue: (cell: unknown) => Value,
  { counts, sums, least, most }: Totals,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i++) {
    const value = toValue(cellOf(rows[subset ? subset[i] : i]))
    if (value === null) continue
    const id = ids ? ids[i] : 0
    const isFirst = counts[id]++ === 0
    if (sums) addToSum(sums, id, Number(value))
    if (least && (isFirst || type.compare(value, least[id]) < 0)) least[id] = value
    if (most && (isFirst || type.compare(value, most[id]) > 0)) most[id] = value
  }
}

/** Adds the values at some positions to their groups' totals. */
function adder(
  cells: Cells,
  numbers: Float64Array | undefined,
  totals: Totals,
  options: QueryOptions,
): ColumnPass {
  if (numbers) return (start, end) => addNumbers(numbers, cells.ids, totals, start, end)
  const toValue = valueReader(cells.reader.column, options)
  return (start, end) => addCells(cells, toValue, totals, start, end)
}

function figuresOf(
  summary: Measure['summary'],
  totals: Totals,
  { type, fine }: KeyReader,
  numbers: KeyType,
): Figures {
  const { counts, distinct = [], sums = [], least, most } = totals
  if (summary === 'count') return { type: numbers, valueAt: (id) => counts[id] }
  if (summary === 'distinct') return { type: numbers, valueAt: (id) => distinct[id] }
  const ends = summary === 'min' ? least : summary === 'max' ? most : undefined
  if (ends) {
    // Adding zero turns -0 into 0.
    const settle = (value: Comparable): Comparable => (typeof value === 'number' ? value + 0 : fine(value))
    return {
      type,
      valueAt: (id) => (counts[id] ? settle(ends[id] as Comparable) : null),
    }
  }
  return {
    type: numbers,
    valueAt(id) {
      // An infinite sum leaves an error of NaN, and infinities of both signs have no sum.
      const sum = sums[2 * id] + (sums[2 * id + 1] || 0)
      return !counts[id] || Number.isNaN(sum) ? null : summary === 'sum' ? sum : sum / counts[id] + 0
    },
  }
}

/** Works out each measure for each group. */
export function* tally(
  matches: Matches,
  { count, ids }: Partition,
  measures: readonly Measure[],
  columns: NumberColumns,
  options: QueryOptions,
): Work<Figures[]> {
  const numbers = keyType('number', options)
  const figures = new Array<Figures>(measures.length)
  const rowAdders: ColumnPass[] = []
  for (const field of new Set(measures.map((measure) => measure.field))) {
    const wants = (...summaries: Measure['summary'][]): boolean =>
      measures.some((measure) => measure.field === field && summaries.includes(measure.summary))
    const column = columnOf(field, options)
    const dataType = column.dataType ?? (wants('sum', 'average') ? 'number' : 'string')
    const reader = keyReader({ field }, { ...options, columns: [{ ...column, dataType }] })
    const ofRows: Cells = { ...matches, count, ids, reader }
    const cells = column.multiple ? yield* itemCells(ofRows) : ofRows
    const ends = (summary: 'min' | 'max'): Value[] | undefined =>
      wants(summary) ? new Array<Value>(count).fill(0) : undefined
    const totals: Totals = {
      counts: new Uint32Array(count),
      distinct: wants('distinct') ? yield* countDistinct(cells, options.locale) : undefined,
      sums: wants('sum', 'average') ? new Float64Array(2 * count) : undefined,
      least: ends('min'),
      most: ends('max'),
    }
    if (wants('count', 'sum', 'average', 'min', 'max')) {
      const pass = adder(cells, columns.get(field), totals, options)
      if (column.multiple) yield* readRows(cells, [pass])
      else rowAdders.push(pass)
    }
    for (const [index, measure] of measures.entries())
      if (measure.field === field) figures[index] = figuresOf(measure.summary, totals, reader, numbers)
  }
  yield* readRows(matches, rowAdders)
  return figures
}

export function spellFigures(figures: readonly Figures[], group: number): Json[] {
  return figures.map(({ type, valueAt }) => type.spell(valueAt(group)))
}
