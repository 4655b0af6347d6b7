import { shallowRef } from 'vue'
import type { LoadResult } from '../../sources/types'
import { readRows, type Reading } from './read-source'

/** The one count of a query whose source has answered with rows first. */
export interface LateTotal {
  /** Reactive. A total is still to come. */
  readonly isPending: boolean
  note(answer: LoadResult<unknown>): void
  /** Sends the request, if one is due. */
  start(): void
  /** Aborts it. The next answer may make another one due. */
  reset(): void
  /** Resolves once no request is under way. */
  settled(): Promise<void>
}

/** `onCounted` gets undefined when counting fails: the rows then go on as those of a source with no total do. */
export function createLateTotal<Row>(
  reading: Reading<Row>,
  onCounted: (total: number | undefined) => void,
): LateTotal {
  const state = shallowRef<'unknown' | 'pending' | 'done'>('unknown')
  let request: { controller: AbortController; done: Promise<void> } | undefined

  function end(next: 'unknown' | 'done'): void {
    request?.controller.abort()
    request = undefined
    state.value = next
  }

  async function count(signal: AbortSignal): Promise<void> {
    const result = await readRows(reading, 0, 0, signal).catch(() => undefined)
    if (signal.aborted) return
    request = undefined
    state.value = 'done'
    onCounted(result?.total)
  }

  return {
    get isPending() {
      return state.value === 'pending'
    },
    note({ total, uncounted }) {
      if (total !== undefined) end('done')
      else if (uncounted && state.value === 'unknown') state.value = 'pending'
    },
    start() {
      if (request || state.value !== 'pending') return
      const controller = new AbortController()
      request = { controller, done: count(controller.signal) }
    },
    reset: () => end('unknown'),
    settled: async () => request?.done,
  }
}
