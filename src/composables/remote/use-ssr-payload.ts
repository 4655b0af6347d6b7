import { getCurrentInstance, onServerPrefetch, toRaw, useId } from 'vue'
import type { CallContext } from '../../sources/types'
import { resolvePinia } from '../../stores/pinia'
import { useConfig } from '../config'

/**
 * Runs `load` before a server renders the component, and returns its result to the same component in the browser.
 * The result travels in Pinia's state, and leaves it as it is taken.
 */
export function useSsrPayload<Payload extends object>(
  ssr: boolean | undefined,
  load: (context: CallContext) => Promise<Payload | undefined>,
): Payload | undefined {
  const instance = getCurrentInstance()
  // With no Pinia of the app's own, nothing can carry the rows, and the browser would hydrate without them.
  if (!instance || !(ssr ?? instance.appContext.config.globalProperties.$pinia)) return
  const state = resolvePinia().state.value
  const { serverFetch } = useConfig()
  const id = `wn-rows:${useId()}`
  // In the browser too, where it never runs: it decides which ids the component's children get.
  // Under another name, since Nuxt drops calls of `onServerPrefetch` from a browser build.
  const beforeServerRenders = onServerPrefetch
  beforeServerRenders(async () => {
    const payload = await load({ serverFetch })
    if (payload) state[id] = payload
  })
  const payload = toRaw(state[id]) as Payload | undefined
  delete state[id]
  return payload
}
