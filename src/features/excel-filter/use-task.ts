import { onScopeDispose, shallowRef, type Ref } from 'vue'
import { toError } from '../../query/errors'

export interface Task {
  busy: Readonly<Ref<boolean>>
  error: Readonly<Ref<Error | undefined>>
  /** Aborts the run before it. `onDone` is not called for a run that was aborted. */
  run<Result>(work: (signal: AbortSignal) => Promise<Result>, onDone: (result: Result) => void): Promise<void>
  cancel(): void
}

/** Asynchronous work of which only the latest run counts. */
export function useTask(): Task {
  const busy = shallowRef(false)
  const error = shallowRef<Error>()
  let controller: AbortController | undefined

  function cancel(): void {
    if (busy.value) controller?.abort()
    busy.value = false
    error.value = undefined
  }
  onScopeDispose(cancel)

  return {
    busy,
    error,
    cancel,
    async run(work, onDone) {
      cancel()
      const { signal } = (controller = new AbortController())
      busy.value = true
      try {
        const result = await work(signal)
        if (signal.aborted) return
        busy.value = false
        onDone(result)
      } catch (reason) {
        if (signal.aborted) return
        busy.value = false
        error.value = toError(reason)
      }
    },
  }
}
