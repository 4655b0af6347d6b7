import { createPinia } from 'pinia'
import { createApp } from 'vue'

const examples = import.meta.glob('../../../docs/examples/*.vue', { import: 'default' })

/** Each example is an app of its own, so that no two share a store or an id. */
export async function createExample(file, idPrefix) {
  const app = createApp(await examples[`../../../docs/${file}`]()).use(createPinia())
  app.config.idPrefix = idPrefix
  return app
}
