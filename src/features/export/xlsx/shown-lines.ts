import { emptyRow } from '../../../composables/row-source'
import type { Grid } from '../../../grid-core/context'
import type { OutlineLine } from '../../../grid-core/feature'

async function* flatLines({ source }: Grid, signal: AbortSignal): AsyncIterable<OutlineLine[]> {
  for await (const rows of source.value.allRows(signal)) yield rows.map((row) => ({ depth: 0, row }))
}

/** The lines of all pages, with the changes that wait to be saved, since the totals have those too. */
export async function* shownLines(grid: Grid, signal: AbortSignal): AsyncIterable<OutlineLine[]> {
  const { features, keyOf, presentRow } = grid
  const pending = new Map(
    features.all('pendingRows').flatMap((read) => read().map(({ key, type }) => [key, type] as const)),
  )
  function asShown(line: OutlineLine): OutlineLine[] {
    const key = line.row && keyOf(line.row)
    const type = key === undefined ? undefined : pending.get(key)
    if (!line.row || !type) return [line]
    return type === 'update' ? [{ ...line, row: presentRow(key, line.row) }] : []
  }

  const outline = features.all('outline').flatMap((read) => read(signal) ?? [])[0]
  for await (const lines of outline ?? flatLines(grid, signal))
    yield pending.size ? lines.flatMap(asShown) : lines
  yield [...pending].flatMap(([key, type]) =>
    type === 'add' ? { depth: 0, row: presentRow(key, emptyRow) } : [],
  )
}
