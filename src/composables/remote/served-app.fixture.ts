import { createPinia } from 'pinia'
import { createSSRApp } from 'vue'
import Winnow from 'vue-winnow'
import { numbered, tableOf } from './remote.fixture'
import ServedRows from './ServedRows.fixture.vue'

/** The same app for a server and a browser. */
export function servedApp(view, source = tableOf(numbered(500)), pinia = createPinia()) {
  const app = createSSRApp(ServedRows, { view, source }).use(Winnow)
  return { app: pinia ? app.use(pinia) : app, source, pinia }
}
