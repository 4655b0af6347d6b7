import { HstVue } from '@histoire/plugin-vue'
import { defineConfig } from 'histoire'
import { sourceAliases } from './scripts/source-aliases'

export default defineConfig({
  plugins: [HstVue()],
  setupFile: 'stories/setup.ts',
  storyMatch: ['stories/*.story.vue'],
  theme: { title: 'vue-winnow' },
  // The stories fill the frame, have controls of their own, and take their background from the theme.
  defaultStoryProps: { autoPropsDisabled: true, responsiveDisabled: true },
  backgroundPresets: [],
  // Otherwise every story's frame loads all of the highlighter's languages.
  build: { excludeFromVendorsChunk: [/shiki/] },
  vite: { resolve: { alias: sourceAliases } },
})
