import { itemsOf } from '../items'
import type { Json, QueryOptions } from '../types'
import { valueReader } from '../values'
import { forEachIndex, inChunks, type Work } from '../work'
import { keyEncoder } from './encode-keys'
import type { KeyReader, KeyType, Value } from './group-key'
import { measuredColumns, type FigureReader } from './measured-columns'
import type { NumberTotals } from './number-totals'
import { rowPartition, type Bins } from './read-bins'
import { readRows, type BlockReader, type Matches } from './read-rows'
import { addToSum, type Total } from './running-total'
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

const itself = (item: unknown): unknown => item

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
    reader: { ...reader, column: { ...reader.column, value: itself }, cellOf: itself },
  }
}

function* countDistinct(cells: Cells, locale: string | undefined): Work<Uint32Array> {
  const encoder = keyEncoder(cells, cells.reader, locale)
  const codes = new Uint32Array((cells.subset ?? cells.rows).length)
  yield* readRows(cells, (start, end) => encoder.encode(codes.subarray(start), start, end))
  const { count, parents, ranks } = yield* splitGroups(cells, yield* encoder.rank(codes))
  const counts = new Uint32Array(cells.count)
  yield* forEachIndex(count, (pair) => ranks[pair] && counts[parents[pair]]++)
  return counts
}

/** Adds the totals of some bins to those of their groups. */
function addBins(
  from: NumberTotals,
  ids: Uint32Array | null,
  { counts, sums, least, most }: Totals,
  start: number,
  end: number,
): void {
  const { sums: parts, ends } = from
  for (let bin = start; bin < end; bin++) {
    if (!from.counts[bin]) continue
    const id = ids ? ids[bin] : 0
    const isFirst = !counts[id]
    counts[id] += from.counts[bin]
    if (sums && parts) {
      addToSum(sums, id, parts[2 * bin])
      sums[2 * id + 1] += parts[2 * bin + 1]
    }
    if (least && ends && (isFirst || ends[2 * bin] < (least[id] as number))) least[id] = ends[2 * bin]
    if (most && ends && (isFirst || ends[2 * bin + 1] > (most[id] as number))) most[id] = ends[2 * bin + 1]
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

function totalAt({ counts, distinct, sums, least, most }: Totals, id: number): Total {
  return {
    count: counts[id],
    distinct: distinct ? distinct[id] : 0,
    sum: sums ? sums[2 * id] : 0,
    error: sums ? sums[2 * id + 1] : 0,
    least: least ? least[id] : null,
    most: most ? most[id] : null,
  }
}

export interface Tallied {
  /** One for each measure. */
  figures: Figures[]
  /** One for each measured column. */
  totalsOf(group: number): Total[]
}

// This stands apart so that its closures keep none of the rows alive.
function talliedOf(totals: Totals[], readers: FigureReader[]): Tallied {
  return {
    figures: readers.map(({ column, type, of }) => ({
      type,
      valueAt: (id) => of(totalAt(totals[column], id)),
    })),
    totalsOf: (id) => totals.map((one) => totalAt(one, id)),
  }
}

/** Works out each measure for each group of bins. The bins must have been read for these measures. */
export function* tally(
  bins: Bins,
  groups: Partition,
  measures: readonly Measure[],
  options: QueryOptions,
): Work<Tallied> {
  const { count } = groups
  const { columns, figures } = measuredColumns(measures, options)
  const all: Totals[] = []
  const rowAdders: BlockReader[] = []
  let ofRows: Partition | undefined
  for (const { field, reader, needs } of columns) {
    const totals: Totals = {
      counts: new Uint32Array(count),
      distinct: undefined,
      sums: needs.sum ? new Float64Array(2 * count) : undefined,
      least: needs.min ? new Array<Value>(count).fill(0) : undefined,
      most: needs.max ? new Array<Value>(count).fill(0) : undefined,
    }
    all.push(totals)
    const numbers = bins.numbers.get(field)
    const isAddedUp = numbers && !(numbers.ends && numbers.hasBigint)
    if (isAddedUp)
      yield* inChunks(bins.count, (start, end) => addBins(numbers, groups.ids, totals, start, end))
    if (isAddedUp && !needs.distinct) continue

    const { multiple } = reader.column
    ofRows ??= yield* rowPartition(bins, groups)
    const own: Cells = { rows: bins.rows, subset: bins.subset, ...ofRows, reader }
    const cells = multiple ? yield* itemCells(own) : own
    if (needs.distinct) totals.distinct = yield* countDistinct(cells, options.locale)
    if (isAddedUp || measures.every((one) => one.field !== field || one.summary === 'distinct')) continue
    const toValue = valueReader(reader.column, options)
    const add: BlockReader = (start, end) => addCells(cells, toValue, totals, start, end)
    if (multiple) yield* readRows(cells, add)
    else rowAdders.push(add)
  }
  if (rowAdders.length) yield* readRows(bins, (start, end) => rowAdders.forEach((add) => add(start, end)))
  return talliedOf(all, figures)
}

export function spellFigures(figures: readonly Figures[], group: number): Json[] {
  return figures.map(({ type, valueAt }) => type.spell(valueAt(group)))
}
