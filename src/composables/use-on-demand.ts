import { onMounted, shallowRef, watch, type ShallowRef } from 'vue'

/**
 * Loads a module once it may be needed, so that it is there for the key or click that uses it. Unlike an async
 * component it is never rendered on a server, where it would hydrate late, against state that has moved on.
 */
export function useOnDemand<T>(
  load: () => Promise<{ default: T }>,
  isNeeded: () => unknown = () => true,
): Readonly<ShallowRef<T | undefined>> {
  const loaded = shallowRef<T>()
  onMounted(() => {
    watch(isNeeded, async (needed) => needed && (loaded.value ??= (await load()).default), {
      immediate: true,
    })
  })
  return loaded
}
