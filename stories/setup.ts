import { defineSetupVue3 } from '@histoire/plugin-vue'
import { createPinia } from 'pinia'
import 'vue-winnow/style.css'
import ErrorBoundary from './controls/ErrorBoundary.vue'
import './stories.css'

/** Histoire shows each story in a frame, and marks the frame's root with a class while it is dark. */
function followDarkSwitch() {
  const root = document.documentElement
  const apply = () => (root.dataset.wnTheme = root.classList.contains('dark') ? 'dark' : 'light')
  new MutationObserver(apply).observe(root, { attributeFilter: ['class'] })
  apply()
  document.body.classList.add('wn', 'story-page')
}

const isStoryFrame = globalThis.location?.pathname.endsWith('__sandbox.html')
if (isStoryFrame) followDarkSwitch()

export const setupVue3 = defineSetupVue3(({ app, variant, addWrapper }) => {
  app.use(createPinia())
  if (isStoryFrame && variant) addWrapper(ErrorBoundary)
})
