import { nextTask } from '../../../query/work'
import type { GridRows } from './model'

const longestTask = 12

/** Every row that matches, in batches. Lets the browser draw and answer input whenever the reader has worked for a while. */
export async function* readAllRows(rows: GridRows, signal: AbortSignal): AsyncIterable<object[]> {
  let since = performance.now()
  for await (const batch of rows.allRows(signal)) {
    signal.throwIfAborted()
    yield batch
    if (performance.now() - since < longestTask) continue
    await nextTask()
    since = performance.now()
  }
}
