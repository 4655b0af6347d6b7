import { inject, onMounted, onServerPrefetch, shallowRef, watch, type ShallowRef } from 'vue'
import { loadModule, type ModuleLoadError } from '../query/load-module'
import { loadFailuresKey, type LoadFailures } from './use-load-failures'

export type OnDemand<T> = Readonly<ShallowRef<T | undefined>> & {
  /** Loads it now, and rejects if that fails. */
  load(): Promise<unknown>
  /** The same for a gesture, which has nobody to reject to. */
  request(): void
}

/**
 * Loads a module once it may be needed, so that it is there for the key or click that uses it. Unlike an async
 * component it is never rendered on a server, where it would hydrate late, against state that has moved on.
 *
 * A failure is reported to the component that provides load failures. `onFail` can withdraw what the user asked for, so
 * that no menu opens by itself when the module arrives later.
 */
export function useOnDemand<T>(
  importModule: () => Promise<{ default: T }>,
  isNeeded: () => unknown = () => true,
  onFail?: () => void,
  failures: LoadFailures | undefined = inject(loadFailuresKey, undefined),
): OnDemand<T> {
  const loaded = shallowRef<T>()
  const fill = async (): Promise<T> => (loaded.value = (await importModule()).default)
  const load = async (): Promise<T> => loaded.value ?? loadModule(fill)
  function request(): void {
    load().catch((error: ModuleLoadError) => {
      onFail?.()
      if (!failures) throw error
      failures.add(error)
    })
  }
  onMounted(() => watch(isNeeded, (needed) => needed && request(), { immediate: true }))
  return Object.assign(loaded, { load, request })
}

/** Makes a server wait for a module before it renders the calling component. */
export function awaitOnServer(module: OnDemand<unknown>): void {
  // Under another name, since Nuxt drops calls of `onServerPrefetch` from a browser build, and `useId` counts them.
  const beforeServerRenders = onServerPrefetch
  beforeServerRenders(module.load)
}
