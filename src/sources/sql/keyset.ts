import type { SortKey } from './order'

const cellOf = (key: SortKey): string => key.compared ?? key.sql

const tuple = (parts: (string | null)[]): string =>
  parts.length > 1 ? `(${parts.join(', ')})` : `${parts[0]}`

/**
 * The rows that sort after a place, as ranges that do not overlap. Each is a list of conditions that an index on the
 * keys can seek. `bound` has the SQL of the place's values, and null for a blank, which sorts lowest.
 */
export function rangesAfter(keys: SortKey[], bound: (string | null)[], comparesRows: boolean): string[][] {
  const ranges: string[][] = []
  const ties: string[] = []
  for (let start = 0, end = 1; start < keys.length; start = end++) {
    const { isAscending, mayBeNull, storage } = keys[start]
    const sql = cellOf(keys[start])
    if (bound[start] === null) {
      if (isAscending) ranges.push([...ties, `${sql} IS NOT NULL`])
      ties.push(`${sql} IS NULL`)
      continue
    }
    // A comparison of rows leaves out a blank, which is right only where blanks come first.
    const joins = (i: number): boolean =>
      keys[i]?.isAscending === isAscending && bound[i] !== null && (isAscending || !keys[i].mayBeNull)
    while (comparesRows && joins(end)) end++
    const cells = keys.slice(start, end).map(cellOf)
    const values = bound.slice(start, end)
    const operator = isAscending ? '>' : '<'
    // Partitions are pruned, and foreign servers are asked, only by a comparison of single values.
    const lead = cells.length > 1 && !storage?.index ? [`${sql} ${operator}= ${values[0]}`] : []
    ranges.push([...ties, ...lead, `${tuple(cells)} ${operator} ${tuple(values)}`])
    if (!isAscending && mayBeNull) ranges.push([...ties, `${sql} IS NULL`])
    for (const [i, cell] of cells.entries()) ties.push(`${cell} = ${values[i]}`)
  }
  return ranges.length ? ranges : [['FALSE']]
}
