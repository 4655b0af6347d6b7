import { getCurrentInstance, onServerPrefetch, toRaw, useId } from 'vue'
import { resolvePinia } from '../../stores/pinia'

export const isServer = (): boolean => typeof document === 'undefined'

/**
 * Runs `load` before a server renders the component, and returns its result to the same component in the browser.
 * The result travels in Pinia's state, and leaves it as it is taken.
 */
export function useHandOver<Parcel extends object>(
  ssr: boolean | undefined,
  load: () => Promise<Parcel | undefined>,
): Parcel | undefined {
  const instance = getCurrentInstance()
  // With no Pinia of the app's own, nothing can carry the rows, and the browser would hydrate without them.
  if (!instance || !(ssr ?? instance.appContext.config.globalProperties.$pinia)) return
  const state = resolvePinia().state.value
  const id = `wn-rows:${useId()}`
  // In the browser too, where it never runs: it decides which ids the component's children get.
  onServerPrefetch(async () => {
    const parcel = await load()
    if (parcel) state[id] = parcel
  })
  const parcel = toRaw(state[id]) as Parcel | undefined
  delete state[id]
  return parcel
}
