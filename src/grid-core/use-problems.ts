import {
  computed,
  onMounted,
  onScopeDispose,
  shallowReactive,
  shallowRef,
  watch,
  type ComputedRef,
} from 'vue'
import { loadFailuresKey } from '../composables/use-load-failures'
import { toError } from '../query/errors'
import { ModuleLoadError } from '../query/load-module'
import { injectPart } from './context'
import type { GridEmit } from './host'

export interface Problem {
  error: Error
  retries: (() => void)[]
}

export interface GridProblems {
  /** What the grid shows above its rows. */
  all: ComputedRef<Problem[]>
  /** Shows the error that a getter gives, for as long as it gives one. */
  follow(error: () => Error | undefined, retry?: () => (() => void) | undefined): void
  /** Runs what a gesture asked for. With no caller to throw to, a failure is shown until the next gesture. */
  attempt(action: () => unknown): Promise<void>
}

export function useProblems(emit: GridEmit): GridProblems {
  const failure = shallowRef<Error>()
  // The modules that the grid's parts and gestures fail to load are one problem, which has a Retry button.
  const loads = injectPart(loadFailuresKey)
  const sources = shallowReactive<Parameters<GridProblems['follow']>[]>([
    [() => failure.value],
    [() => loads.error.value, () => loads.retry],
  ])
  const all = computed(() => {
    // When a server is down, the rows and the summaries fail alike. They get one message, whose Retry is for both.
    const byMessage = new Map<string, Problem>()
    for (const [getError, getRetry] of sources) {
      const error = getError()
      if (!error) continue
      const retries = byMessage.get(error.message)?.retries ?? []
      byMessage.set(error.message, { error, retries: retries.concat(getRetry?.() ?? []) })
    }
    return [...byMessage.values()]
  })

  onMounted(() => {
    const emitNew = (now: Problem[], before: Problem[] = []): void => {
      for (const { error } of now)
        if (!before.some((old) => old.error.message === error.message)) emit('error', error)
    }
    watch(all, emitNew, { immediate: true })
  })

  return {
    all,
    follow(...source) {
      sources.push(source)
      onScopeDispose(() => sources.splice(sources.indexOf(source), 1))
    },
    async attempt(action) {
      failure.value = undefined
      try {
        await action()
      } catch (thrown) {
        if (thrown instanceof ModuleLoadError) loads.add(thrown)
        else if (toError(thrown).name !== 'AbortError') failure.value = toError(thrown)
      }
    },
  }
}
