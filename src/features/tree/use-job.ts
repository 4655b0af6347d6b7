import { onScopeDispose, shallowRef, type Ref } from 'vue'
import { toError } from '../../query/errors'
import { runSliced, type Work } from '../../query/work'

/** Work that is done in slices. `result` is that of the last work to finish. */
export interface Job<Result> {
  result: Readonly<Ref<Result | undefined>>
  busy: Readonly<Ref<boolean>>
  error: Readonly<Ref<Error | undefined>>
  /** Cancels the work before it. */
  start(work: Work<Result>, atOnce: boolean): void
  /** The same, for a result that needs no work. */
  set(result: Result): void
}

/** So few steps are taken at once even on a busy machine, so that a small tree never shows a busy state. */
const fewSteps = 30_000

function* withHeadStart<Result>(work: Work<Result>): Work<Result> {
  for (let steps = 0; steps < fewSteps;) {
    const next = work.next()
    if (next.done) return next.value
    steps += next.value
  }
  return yield* work
}

export function useJob<Result>(): Job<Result> {
  const result = shallowRef<Result>()
  const busy = shallowRef(false)
  const error = shallowRef<Error>()
  let cancel: (() => void) | undefined
  onScopeDispose(() => cancel?.())

  function onDone(value: Result): void {
    result.value = value
    error.value = undefined
    busy.value = false
  }

  return {
    result,
    busy,
    error,
    set(value) {
      cancel?.()
      onDone(value)
    },
    start(work, atOnce) {
      cancel?.()
      cancel = runSliced(withHeadStart(work), {
        sliceMs: atOnce ? Infinity : undefined,
        onPause: () => (busy.value = true),
        onDone,
        onError(thrown) {
          error.value = toError(thrown)
          busy.value = false
        },
      })
    },
  }
}
