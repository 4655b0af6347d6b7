import { inChunks, type Work } from '../work'

/** The rows that are grouped: those that `subset` names, or all. A position counts among these. */
export interface Matches {
  rows: readonly unknown[]
  subset: Uint32Array | null
}

/** Reads the rows at some positions. */
export type BlockReader = (start: number, end: number) => void

/** So many rows stay in the processor's nearest caches. */
export const blockSize = 256

/** Fetching rows from memory takes longer than reading them, so all columns are read from a block before the next. */
export function readRows({ rows, subset }: Matches, read: BlockReader): Work {
  return inChunks((subset ?? rows).length, (start, end) => {
    for (let from = start; from < end; from += blockSize) read(from, Math.min(end, from + blockSize))
  })
}
