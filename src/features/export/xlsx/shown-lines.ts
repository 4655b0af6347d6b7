import type { Grid } from '../../../grid-core/context'
import type { OutlineLine } from '../../../grid-core/feature'
import { usePendingRows } from '../../../grid-core/rows/pending-rows'

async function* flatLines({ source }: Grid, signal: AbortSignal): AsyncIterable<OutlineLine[]> {
  for await (const rows of source.value.allRows(signal)) yield rows.map((row) => ({ depth: 0, row }))
}

/** The lines of all pages, with the changes that wait to be saved, since the totals have those too. */
export async function* shownLines(grid: Grid, signal: AbortSignal): AsyncIterable<OutlineLine[]> {
  const pending = usePendingRows(grid).value
  const asShown = (line: OutlineLine): OutlineLine[] =>
    pending && line.row ? pending.asChanged([line.row]).map((row) => ({ ...line, row })) : [line]

  const outline = grid.features.all('outline').flatMap((read) => read(signal) ?? [])[0]
  for await (const lines of outline ?? flatLines(grid, signal)) yield pending ? lines.flatMap(asShown) : lines
  yield pending?.added.map((row) => ({ depth: 0, row })) ?? []
}
