import type { IndexRange } from './ranges'

/** The rows of a range, up to the first that is not there. */
export function leadingRows<Row>(
  rowAt: (index: number) => Row | undefined,
  { start, end }: IndexRange,
): Row[] {
  const rows: Row[] = []
  for (let index = start; index < end; index++) {
    const row = rowAt(index)
    if (row === undefined) break
    rows.push(row)
  }
  return rows
}
