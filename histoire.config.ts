import { HstVue } from '@histoire/plugin-vue'
import { defineConfig } from 'histoire'
import { sourceAliases } from './scripts/source-aliases'

export default defineConfig({
  plugins: [HstVue()],
  setupFile: 'stories/setup.ts',
  storyMatch: ['stories/*.story.vue'],
  theme: { title: 'vue-winnow' },
  vite: { resolve: { alias: sourceAliases } },
})
