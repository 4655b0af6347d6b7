import { HstVue } from '@histoire/plugin-vue'
import { defineConfig } from 'histoire'
import { sourceAliases } from './scripts/source-aliases'

export default defineConfig({
  plugins: [HstVue()],
  setupFile: 'stories/setup.ts',
  storyMatch: ['stories/*.story.vue'],
  theme: { title: 'vue-winnow' },
  // The stories have controls of their own, and the theme gives them their background.
  defaultStoryProps: { autoPropsDisabled: true },
  backgroundPresets: [],
  // Otherwise every story's frame loads all of the highlighter's languages.
  build: { excludeFromVendorsChunk: [/shiki/] },
  vite: { resolve: { alias: sourceAliases } },
})
