/** Work that can be paused wherever it yields. It yields the number of steps it has taken since it last did. */
export type Work<Result = void> = Generator<number, Result, void>

/** Calls `step` over `0..count` in chunks that are sized to take about a millisecond, however slow a step is. */
export function* inChunks(count: number, step: (start: number, end: number) => void): Work {
  for (let start = 0, size = 32; start < count;) {
    const end = Math.min(count, start + size)
    const began = performance.now()
    step(start, end)
    const took = performance.now() - began
    if (took < 0.5) size = Math.min(size * 2, 16_384)
    else if (took > 2) size = Math.max(size >> 1, 8)
    yield end - start
    start = end
  }
}

export function forEachIndex(count: number, step: (index: number) => void): Work {
  return inChunks(count, (start, end) => {
    for (let index = start; index < end; index++) step(index)
  })
}

/** Runs work to its end, without a pause. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const next = work.next()
    if (next.done) return next.value
  }
}

export interface SliceOptions<Result> {
  /** How long a slice lasts: 8 by default, and `Infinity` to finish at once. It is read for each slice. */
  sliceMs?: number
  /** After each slice that leaves work to do, with the steps taken so far. */
  onPause?(steps: number): void
  onDone(result: Result): void
  onError(error: unknown): void
}

/** Runs the first slice at once, and the others in tasks of their own. Returns a function that cancels them. */
export function runSliced<Result>(work: Work<Result>, options: SliceOptions<Result>): () => void {
  const { onPause, onDone, onError } = options
  let channel: MessageChannel | undefined
  let stopped = false
  let steps = 0

  function stop(): void {
    stopped = true
    channel?.port1.close()
  }

  // Timers are held back by 4 ms and more. Node's ports would starve its timers, but it has `setImmediate`.
  function scheduleSlice(): void {
    const { setImmediate } = globalThis as { setImmediate?: (task: () => void) => unknown }
    if (setImmediate) return void setImmediate(slice)
    channel ??= new MessageChannel()
    channel.port1.onmessage = slice
    channel.port2.postMessage(0)
  }

  function slice(): void {
    if (stopped) return
    const deadline = performance.now() + (options.sliceMs ?? 8)
    let next: IteratorResult<number, Result>
    try {
      while (!(next = work.next()).done) {
        steps += next.value
        if (performance.now() >= deadline) break
      }
    } catch (error) {
      stop()
      return onError(error)
    }
    if (next.done) {
      stop()
      return onDone(next.value)
    }
    scheduleSlice()
    onPause?.(steps)
  }

  slice()
  return stop
}
