import type { RowSource } from '../../composables/row-source'
import { inChunks, runSliced } from '../../query/work'

const longestTask = 12

/** Resolves in a task of its own. A timer would do, but for a hidden tab, where each takes a second or more. */
function nextTask(): Promise<void> {
  const oneStep = inChunks(1, () => {})
  return new Promise((onDone, onError) => runSliced(oneStep, { sliceMs: 0, onDone, onError }))
}

/** Every row that matches, in batches. Lets the browser draw and answer input whenever the reader has worked for a while. */
export async function* readAllRows(rows: RowSource, signal: AbortSignal): AsyncIterable<object[]> {
  let since = performance.now()
  for await (const batch of rows.allRows(signal)) {
    signal.throwIfAborted()
    yield batch
    if (performance.now() - since < longestTask) continue
    await nextTask()
    since = performance.now()
  }
}
