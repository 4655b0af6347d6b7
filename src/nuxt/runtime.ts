import { createPinia, setActivePinia, type StateTree } from 'pinia'
import { shallowReactive, toRaw } from 'vue'
import { configKey, type WinnowOptions } from '../composables/config'
import type { NuxtApp } from './host'

/** Stands in for @pinia/nuxt: a Pinia for this request, whose state reaches the browser in the payload. */
function installPinia(nuxtApp: NuxtApp): void {
  const pinia = createPinia()
  nuxtApp.vueApp.use(pinia)
  pinia.state.value = (nuxtApp.payload.winnow ?? {}) as Record<string, StateTree>
  nuxtApp.hook('app:rendered', () => {
    nuxtApp.payload.winnow = toRaw(pinia.state.value)
    setActivePinia(undefined)
  })
}

/** Runs for each request on the server, and once in the browser. Returns the options, which may be changed. */
export function setUp(nuxtApp: NuxtApp, given: WinnowOptions): WinnowOptions {
  if (!nuxtApp.vueApp.config.globalProperties.$pinia) installPinia(nuxtApp)
  const options = shallowReactive({ ...given })
  const event = nuxtApp.ssrContext?.event
  if (event) {
    // The event adds the visitor's headers by spreading, which would lose those in a `Headers`.
    options.serverFetch = (url, init) =>
      event.fetch(url, { ...init, headers: Object.fromEntries(new Headers(init.headers)) })
  }
  nuxtApp.vueApp.provide(configKey, options)
  return options
}
