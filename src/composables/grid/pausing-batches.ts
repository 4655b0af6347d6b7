const longestTask = 12

/** Passes batches on, and lets the browser draw and answer input whenever their reader has worked for a while. */
export async function* pausingBatches<T>(batches: AsyncIterable<T>, signal?: AbortSignal): AsyncIterable<T> {
  let since = performance.now()
  for await (const batch of batches) {
    signal?.throwIfAborted()
    yield batch
    if (performance.now() - since < longestTask) continue
    await new Promise((resolve) => setTimeout(resolve))
    since = performance.now()
  }
}
