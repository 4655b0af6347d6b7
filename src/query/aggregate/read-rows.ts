import type { QueryColumn } from '../types'
import { inChunks, type Work } from '../work'

/** The rows that are grouped: those that `subset` names, or all. A position counts among these. */
export interface Matches {
  rows: readonly unknown[]
  subset: Uint32Array | null
}

/** Reads one column at some positions. */
export type ColumnPass = (start: number, end: number) => void

export type Fields = Record<string, unknown> | null | undefined

/** So many rows stay in the processor's nearest caches. */
const blockSize = 256

/** The key under which a row holds a column's cell, unless reading it takes more than that. */
export const plainField = ({ field, value, parse }: QueryColumn): string | undefined =>
  value || parse || field.includes('.') || field in Object.prototype ? undefined : field

/** Fetching rows from memory takes longer than reading them, so all columns are read from a block before the next. */
export function readRows({ rows, subset }: Matches, passes: readonly ColumnPass[]): Work {
  return inChunks(passes.length && (subset ?? rows).length, (start, end) => {
    for (let from = start; from < end; from += blockSize)
      for (const pass of passes) pass(from, Math.min(end, from + blockSize))
  })
}
