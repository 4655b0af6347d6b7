// The rows of an innermost group are one run of a model's `order`.
import type { RowsDelta } from '../../live/delta'
import { lowerBound } from '../../live/lower-bound'
import { bitsOf, countBits, countsBefore } from '../../live/row-bits'
import { mergeSort } from '../../sort/merge'
import type { RowComparer } from '../../types'
import { forEachIndex, type Work } from '../../work'
import type { GroupNode } from './group-tree'

/** About a tenth of a millisecond of copying. */
const rowsPerStep = 32_768

/** For each 32 row numbers, a bit for each row that has left its place, a bit for each that is removed, and the number removed before them. */
interface Marks {
  left: Int32Array
  removed: Int32Array
  removedBefore: Int32Array
}

function marksOf({ before, removed, changedFrom }: RowsDelta): Marks {
  const bits = bitsOf(removed, before.length)
  return {
    left: bitsOf([...removed, ...changedFrom], before.length),
    removed: bits,
    removedBefore: countsBefore(bits),
  }
}

/** Copies the rows that stay, under their new numbers. Returns where the copy ends. */
function copyStaying(
  { left, removed, removedBefore }: Marks,
  from: Uint32Array,
  start: number,
  end: number,
  to: Uint32Array,
  at: number,
): number {
  for (let i = start; i < end; i++) {
    const row = from[i]
    const word = row >>> 5
    if (!((left[word] >>> row) & 1))
      to[at++] = row - removedBefore[word] - (removed[word] && countBits(removed[word] & ~(-1 << row)))
  }
  return at
}

/** Merges rows into a run that has room for them at its end. */
function* insertRows(run: Uint32Array, rows: Uint32Array, compare: (a: number, b: number) => number): Work {
  if (rows.length > 1) yield* mergeSort(rows, compare)
  let end = run.length - rows.length
  for (let next = rows.length - 1; next >= 0; next--) {
    const place = lowerBound(end, (i) => compare(run[i], rows[next]) < 0)
    run.copyWithin(place + next + 1, place, end)[place + next] = rows[next]
    end = place
    if (next % 16 === 0) yield 16
  }
}

/**
 * The order after a change, with the groups in the order given. Gives each group its new run. Undefined if the rows do
 * not add up to a group's count, which happens when a row has been changed in place.
 */
export function* mendRuns(
  before: Uint32Array,
  delta: RowsDelta,
  groups: readonly GroupNode[],
  arrivals: ReadonlyMap<GroupNode, number[]>,
  compareRows: RowComparer,
): Work<Uint32Array | undefined> {
  const { after } = delta
  const marks = marksOf(delta)
  const order = new Uint32Array(groups.reduce((sum, { count }) => sum + Math.max(0, count), 0))
  const compare = (a: number, b: number): number => compareRows(after[a], after[b]) || a - b
  let at = 0
  for (const [index, group] of groups.entries()) {
    const start = at
    for (let from = group.start; from < group.end; from += rowsPerStep) {
      const end = Math.min(group.end, from + rowsPerStep)
      at = copyStaying(marks, before, from, end, order, at)
      if (end - from > 256) yield end - from
    }
    const come = arrivals.get(group) ?? []
    if (at - start + come.length !== group.count) return undefined
    at += come.length
    if (come.length) yield* insertRows(order.subarray(start, at), Uint32Array.from(come), compare)
    ;[group.start, group.end] = [start, at]
    if (index % 256 === 0) yield 256
  }
  return order
}

/** The same runs, with their groups in another order. */
export function* arrangeRuns(runs: Uint32Array, groups: readonly GroupNode[]): Work<Uint32Array> {
  if (groups.every(({ start }, index) => start === (index && groups[index - 1].end))) return runs
  const order = new Uint32Array(runs.length)
  let at = 0
  yield* forEachIndex(groups.length, (index) => {
    const group = groups[index]
    order.set(runs.subarray(group.start, group.end), at)
    ;[group.start, group.end] = [at, (at += group.count)]
  })
  return order
}
