import type { RowSource } from '../../composables/row-source'
import { inChunks, runSliced } from '../../query/work'

const longestTask = 12

/** Resolves in a task of its own. A timer would do, but for a hidden tab, where each takes a second or more. */
export function nextTask(): Promise<void> {
  const oneStep = inChunks(1, () => {})
  return new Promise((onDone, onError) => runSliced(oneStep, { sliceMs: 0, onDone, onError }))
}

/** Gives a function that lets the browser draw and answer input, if work has gone on for a while since it last did. */
export function pacer(): () => Promise<void> {
  let since = performance.now()
  return async () => {
    if (performance.now() - since < longestTask) return
    await nextTask()
    since = performance.now()
  }
}

/** Every row that matches, in batches, with pauses. */
export async function* readAllRows(rows: RowSource, signal: AbortSignal): AsyncIterable<object[]> {
  const pause = pacer()
  for await (const batch of rows.allRows(signal)) {
    signal.throwIfAborted()
    yield batch
    await pause()
  }
}
