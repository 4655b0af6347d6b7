import { onMounted, onUnmounted, shallowRef, type InjectionKey, type Ref } from 'vue'
import { arrivalListeners, type ModuleLoadError } from '../query/load-module'
import { windowOf } from './dom'

/** The modules that a component and its parts have failed to load. */
export interface LoadFailures {
  /** There until all of them have arrived. */
  error: Readonly<Ref<Error | undefined>>
  add(error: ModuleLoadError): void
  retry(): void
}

/** Provided by a component that shows the failures of all its parts. */
export const loadFailuresKey: InjectionKey<LoadFailures> = /* @__PURE__ */ Symbol()

/** Failed loads are retried when the browser is online again. */
export function useLoadFailures(): LoadFailures {
  const missing = new Set<ModuleLoadError['load']>()
  const error = shallowRef<Error>()
  function retry(): void {
    for (const load of missing) {
      load().then(
        () => missing.delete(load) && !missing.size && (error.value = undefined),
        () => {},
      )
    }
  }
  onMounted(() => {
    windowOf(null).addEventListener('online', retry)
    arrivalListeners.add(retry)
  })
  onUnmounted(() => {
    windowOf(null).removeEventListener('online', retry)
    arrivalListeners.delete(retry)
  })
  return {
    error,
    retry,
    add(failure) {
      missing.add(failure.load)
      error.value = failure
    },
  }
}
