import type { LoadResult } from './types'

/** What an app's own `load` gave, with its total as a number. Throws if it is no answer. */
export function checkedAnswer<Row>(result: LoadResult<Row>): LoadResult<Row> {
  if (!Array.isArray(result?.rows)) throw new TypeError("A source's `load` must resolve to { rows, total? }.")
  // Database drivers and HTTP headers give a count as text or as a big integer.
  const total = result.total == null ? undefined : Number(result.total)
  if (total !== undefined && !(Number.isInteger(total) && total >= 0))
    throw new TypeError(`A source's \`total\` must be a whole number from 0, not ${String(result.total)}.`)
  return { ...result, total }
}
