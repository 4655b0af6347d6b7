import { itemsOf } from '../items'
import { columnOf } from '../rules'
import type { Json, QueryOptions } from '../types'
import { isNumeric, valueReader, type Comparable } from '../values'
import { forEachIndex, inChunks, type Work } from '../work'
import { encodeKeys, type Matches } from './encode-keys'
import { keyReader, keyType, type KeyReader, type KeyType, type Value } from './group-key'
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
  const { count, parents, ranks } = yield* splitGroups(cells, yield* encodeKeys(cells, cells.reader, locale))
  const counts = new Uint32Array(cells.count)
  yield* forEachIndex(count, (pair) => ranks[pair] && counts[parents[pair]]++)
  return counts
}

/** Adds the values at some positions to their groups' totals. */
function adder(cells: Cells, totals: Totals, options: QueryOptions): (start: number, end: number) => void {
  const { column } = cells.reader
  const toValue = valueReader(column, options)
  const takesNumbers = isNumeric(column.dataType) && !column.parse
  return (start, end) => add(cells, totals, toValue, takesNumbers, start, end)
}

function add(
  { rows, subset, ids, reader: { cellOf, type } }: Cells,
  { counts, sums, least, most }: Totals,
  toValue: (cell: unknown) => Value,
  takesNumbers: boolean,
  start: number,
  end: number,
): void {
  for (let i = start; i < end; i++) {
    const cell = cellOf(rows[subset ? subset[i] : i])
    const value = takesNumbers && typeof cell === 'number' && !Number.isNaN(cell) ? cell : toValue(cell)
    if (value === null) continue
    const id = ids ? ids[i] : 0
    const isFirst = counts[id]++ === 0
    if (sums) {
      // Knuth's two-sum gives the exact error of each addition, so a million amounts add up without drifting.
      const amount = typeof value === 'number' ? value : Number(value)
      const sum = sums[2 * id]
      const next = sum + amount
      const added = next - sum
      sums[2 * id] = next
      sums[2 * id + 1] += sum - (next - added) + (amount - added)
    }
    if (
      least &&
      (isFirst || (type.isText ? type.compare(value, least[id]) < 0 : value < (least[id] as Comparable)))
    )
      least[id] = value
    if (
      most &&
      (isFirst || (type.isText ? type.compare(value, most[id]) > 0 : value > (most[id] as Comparable)))
    )
      most[id] = value
  }
}

function figuresOf(
  summary: Measure['summary'],
  totals: Totals,
  { type, fine }: KeyReader,
  numbers: KeyType,
): Figures {
  const { counts, sums = [], least, most } = totals
  if (summary === 'count') return { type: numbers, valueAt: (id) => counts[id] }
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
  options: QueryOptions,
): Work<Figures[]> {
  const numbers = keyType('number', options)
  const figures = new Array<Figures>(measures.length)
  const rowAdders: ReturnType<typeof adder>[] = []
  for (const field of new Set(measures.map((measure) => measure.field))) {
    const wants = (...summaries: Measure['summary'][]): boolean =>
      measures.some((measure) => measure.field === field && summaries.includes(measure.summary))
    const column = columnOf(field, options)
    const dataType = column.dataType ?? (wants('sum', 'average') ? 'number' : 'string')
    const reader = keyReader({ field }, { ...options, columns: [{ ...column, dataType }] })
    const ofRows: Cells = { ...matches, count, ids, reader }
    const cells = column.multiple ? yield* itemCells(ofRows) : ofRows
    const distinct = wants('distinct') ? yield* countDistinct(cells, options.locale) : []
    const ends = (summary: 'min' | 'max'): Value[] | undefined =>
      wants(summary) ? new Array<Value>(count).fill(0) : undefined
    const totals: Totals = {
      counts: new Uint32Array(count),
      sums: wants('sum', 'average') ? new Float64Array(2 * count) : undefined,
      least: ends('min'),
      most: ends('max'),
    }
    if (wants('count', 'sum', 'average', 'min', 'max')) {
      if (column.multiple) yield* inChunks(cells.rows.length, adder(cells, totals, options))
      else rowAdders.push(adder(cells, totals, options))
    }
    measures.forEach(({ field: own, summary }, index) => {
      if (own !== field) return
      figures[index] =
        summary === 'distinct'
          ? { type: numbers, valueAt: (id) => distinct[id] }
          : figuresOf(summary, totals, reader, numbers)
    })
  }
  // All columns of a chunk are read while its rows are in the processor's cache.
  yield* inChunks(rowAdders.length && (matches.subset ?? matches.rows).length, (start, end) => {
    for (const addChunk of rowAdders) addChunk(start, end)
  })
  return figures
}

export function spellFigures(figures: readonly Figures[], group: number): Json[] {
  return figures.map(({ type, valueAt }) => type.spell(valueAt(group)))
}
