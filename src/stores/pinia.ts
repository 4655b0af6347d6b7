import { createPinia, getActivePinia, setActivePinia, type Pinia } from 'pinia'
import { getCurrentInstance, type App } from 'vue'

const standIns = new WeakMap<App, Pinia>()
let unclaimed: Pinia | undefined

/** The app's Pinia, or a stand-in of that app's own when it has none. */
export function resolvePinia(): Pinia {
  const app = getCurrentInstance()?.appContext.app
  if (!app) {
    const active = getActivePinia()
    if (active) return active
    // A store used before the app mounts: that app takes this Pinia over. On a server, requests must not share one.
    const created = createPinia()
    if (typeof document !== 'undefined') setActivePinia((unclaimed = created))
    return created
  }
  let pinia: Pinia | undefined = app.config.globalProperties.$pinia ?? standIns.get(app)
  if (!pinia) {
    standIns.set(app, (pinia = unclaimed ?? createPinia()))
    unclaimed = undefined
  }
  return pinia
}
