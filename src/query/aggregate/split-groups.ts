import { createSorter } from '../sort/radix'
import { forEachIndex, inChunks, type Work } from '../work'
import type { EncodedKeys } from './encode-keys'

/** Positions in numbered groups. */
export interface Partition {
  count: number
  /** The group of each position. Null when all are in group 0. */
  ids: Uint32Array | null
}

/** Its groups are numbered by parent, and then by key. The other arrays have an entry for each. */
export interface Split extends Partition {
  ids: Uint32Array
  parents: Uint32Array
  ranks: Uint32Array
}

function newSplit(ids: Uint32Array, count: number): Split {
  return { count, ids, parents: new Uint32Array(count), ranks: new Uint32Array(count) }
}

function countSlots(
  parentIds: Uint32Array | null,
  { codes, ranks, values: { length } }: EncodedKeys,
  table: Uint32Array,
  start: number,
  end: number,
): number {
  let found = 0
  for (let i = start; i < end; i++) {
    const slot = (parentIds ? parentIds[i] * length : 0) + ranks[codes[i]]
    codes[i] = slot
    if (table[slot]++ === 0) found++
  }
  return found
}

function replace(ids: Uint32Array, by: Uint32Array, start: number, end: number): void {
  for (let i = start; i < end; i++) ids[i] = by[ids[i]]
}

/** Replaces each id by its entry in `by`. */
export function renumber(ids: Uint32Array, by: Uint32Array): Work {
  return inChunks(ids.length, (start, end) => replace(ids, by, start, end))
}

/** With a slot for each pair of a parent and a key. */
function* splitByTable(parent: Partition, keys: EncodedKeys): Work<Split> {
  const width = keys.values.length
  const table = new Uint32Array(parent.count * width)
  let count = 0
  yield* inChunks(
    keys.codes.length,
    (start, end) => (count += countSlots(parent.ids, keys, table, start, end)),
  )
  const split = newSplit(keys.codes, count)
  let id = 0
  yield* inChunks(table.length, (start, end) => {
    for (let slot = start; slot < end; slot++) {
      if (!table[slot]) continue
      split.parents[id] = Math.floor(slot / width)
      split.ranks[id] = slot % width
      table[slot] = id++
    }
  })
  yield* renumber(split.ids, table)
  return split
}

/** For when most pairs of a parent and a key have no rows. */
function* splitBySorting(parentIds: Uint32Array, { codes, ranks }: EncodedKeys): Work<Split> {
  const { length } = codes
  yield* renumber(codes, ranks)
  const sorter = yield* createSorter(length)
  yield* sorter.byWords(codes)
  yield* sorter.byWords(parentIds)
  const { order } = sorter
  const split = newSplit(codes, length)
  let id = -1
  yield* forEachIndex(length, (i) => {
    const position = order[i]
    if (id < 0 || split.parents[id] !== parentIds[position] || split.ranks[id] !== codes[position]) {
      split.parents[++id] = parentIds[position]
      split.ranks[id] = codes[position]
    }
    codes[position] = id
  })
  const count = id + 1
  return { count, ids: codes, parents: split.parents.slice(0, count), ranks: split.ranks.slice(0, count) }
}

/** Divides each group by key. The keys' `codes` become the new `ids`. */
export function splitGroups(parent: Partition, keys: EncodedKeys): Work<Split> {
  const isSparse = parent.count * keys.values.length > Math.max(4096, 2 * keys.codes.length)
  return parent.ids && isSparse ? splitBySorting(parent.ids, keys) : splitByTable(parent, keys)
}
