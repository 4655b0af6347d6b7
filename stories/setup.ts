import { defineSetupVue3 } from '@histoire/plugin-vue'
import { createPinia } from 'pinia'
import 'vue-winnow/style.css'
import './stories.css'

export const setupVue3 = defineSetupVue3(({ app }) => {
  app.use(createPinia())
})
