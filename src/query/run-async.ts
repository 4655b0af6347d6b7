import { runSliced, type Work } from './work'

/** Runs work in slices, and rejects with the signal's reason when it is aborted. */
export function runAsync<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
  let abort: () => void
  return new Promise<Result>((onDone, onError) => {
    signal?.throwIfAborted()
    const cancel = runSliced(work, { onDone, onError })
    abort = () => {
      cancel()
      onError(signal!.reason)
    }
    signal?.addEventListener('abort', abort)
  }).finally(() => signal?.removeEventListener('abort', abort))
}
