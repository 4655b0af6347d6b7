import { runAsync } from '../../../query/run-async'
import type { Work } from '../../../query/work'
import { NotLoaded } from './group-sets'

/** Runs work in slices, and again each time that it has had to load something. */
export async function runLoading<Result>(work: () => Work<Result>, signal: AbortSignal): Promise<Result> {
  for (;;) {
    try {
      return await runAsync(work(), signal)
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error
      await error.load(signal)
    }
  }
}
