import { getCurrentInstance, onMounted, shallowRef, type Ref } from 'vue'

export const isServer = (): boolean => typeof document === 'undefined'

/** False on a server and during hydration, where what only the browser knows would make the two renders differ. */
export function useBrowserKnown(): Ref<boolean> {
  const known = shallowRef(!isServer() && !getCurrentInstance()?.vnode.el)
  onMounted(() => (known.value = true))
  return known
}
