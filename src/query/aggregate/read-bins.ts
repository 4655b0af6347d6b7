// One pass over the rows drops each into a bin, with the other rows that have the same keys, and adds its numbers up
// there. Bins are usually far fewer than rows, and the groups of every level are then made from them.
import type { QueryOptions } from '../types'
import { isNumeric } from '../values'
import { inChunks, type Work } from '../work'
import { keyEncoder, type EncodedKeys } from './encode-keys'
import { keyReader, type KeyReader } from './group-key'
import { measuredColumns, type MeasuredColumn } from './measured-columns'
import { numberAdder, type NumberTotals } from './number-totals'
import { newPairTable, pairUp, withRoom } from './pair-table'
import { blockSize, readRows, type Matches } from './read-rows'
import { renumber, type Partition } from './split-groups'
import type { GroupRule, Measure } from './types'

/** The rows of a bin share all their keys. Two bins may have the same keys. */
export interface Bins extends Matches {
  count: number
  /** The number of rows in each. */
  sizes: Uint32Array
  /** The bin of each position. Missing if it was not asked for, and no measure needs it. */
  ids: Uint32Array | undefined
  /** The group that each lies in, among those that the rows were in already. */
  parent: Partition
  /** For each rule, the key of each bin. */
  keys: { reader: KeyReader; rank(): Work<EncodedKeys> }[]
  /** By field. */
  numbers: Map<string, NumberTotals>
}

export interface BinsQuery {
  rules: readonly GroupRule[]
  measures: readonly Measure[]
  /** The groups that the rows are in already. */
  parent?: Partition
  keepsIds?: boolean
}

const holdsNumbers = ({ reader: { column } }: MeasuredColumn): boolean =>
  isNumeric(column.dataType) && !column.multiple

/** Whether the totals of the bins are sure to give a column's figures. */
const isAddedUp = (one: MeasuredColumn): boolean =>
  holdsNumbers(one) && !one.needs.distinct && !one.needs.min && !one.needs.max

function countRows(sizes: Uint32Array, bins: Uint32Array, length: number): void {
  for (let i = 0; i < length; i++) sizes[bins[i]]++
}

export function* readBins(
  matches: Matches,
  { rules, measures, parent, keepsIds }: BinsQuery,
  options: QueryOptions,
): Work<Bins> {
  const { length } = matches.subset ?? matches.rows
  const { columns } = measuredColumns(measures, options)
  const numeric = columns.filter(holdsNumbers)
  const adders = numeric.map((column) => numberAdder(matches, column, options))
  const encoders = rules.map((rule) => keyEncoder(matches, keyReader(rule, options), options.locale))
  // With no groups above it, the codes of the first rule are bins as they are.
  const tables = rules.map((_, level) => (level || parent?.ids ? newPairTable() : undefined))
  const ids = keepsIds || !columns.every(isAddedUp) ? new Uint32Array(length) : undefined
  const [bins, codes] = [new Uint32Array(blockSize), new Uint32Array(blockSize)]
  let count = rules.length ? 0 : 1
  let sizes = new Uint32Array(count)

  yield* readRows(matches, (start, end) => {
    const size = end - start
    // The simplest loops come first, since the processor then fetches the most rows side by side.
    for (const { read } of adders) read(start, end)
    if (parent?.ids) {
      bins.set(parent.ids.subarray(start, end))
      count = parent.count
    }
    for (let level = 0; level < encoders.length; level++) {
      const table = tables[level]
      encoders[level].encode(table ? codes : bins, start, end)
      if (table) pairUp(table, bins, count, codes, encoders[level].count(), size)
      count = table ? table.count : encoders[level].count()
    }
    countRows((sizes = withRoom(sizes, count)), bins, size)
    for (const { add } of adders) add(bins, size, count)
    ids?.set(size < blockSize ? bins.subarray(0, size) : bins, start)
  })

  // Going up through the pairs gives each bin's code at every level, and at last its parent.
  const above = new Uint32Array(count)
  yield* inChunks(count, (start, end) => {
    for (let bin = start; bin < end; bin++) above[bin] = bin
  })
  const keys: Bins['keys'] = []
  for (let level = rules.length - 1; level >= 0; level--) {
    const [table, { reader, rank }] = [tables[level], encoders[level]]
    const own = table ? above.slice() : above
    if (table) {
      yield* renumber(own, table.seconds)
      yield* renumber(above, table.firsts)
    }
    keys[level] = { reader, rank: () => rank(own) }
  }
  return {
    ...matches,
    count,
    sizes,
    ids,
    parent: parent?.ids ? { count: parent.count, ids: above } : { count: 1, ids: null },
    keys,
    numbers: new Map(numeric.map(({ field }, at) => [field, adders[at].totals])),
  }
}

/** The groups of the rows, from those of their bins. The bins must have their `ids`, which are left alone unless `isLast`. */
export function* rowPartition(
  { ids: bins }: Bins,
  { count, ids: groups }: Partition,
  isLast = false,
): Work<Partition> {
  if (!bins || !groups) return { count, ids: null }
  const ids = isLast ? bins : bins.slice()
  yield* renumber(ids, groups)
  return { count, ids }
}
