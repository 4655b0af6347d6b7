import { fileURLToPath } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { sourceAliases } from '../scripts/source-aliases'
import { api } from './server/api'
import { dataFiles } from './server/data-files'

export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  plugins: [vue(), dataFiles(), api()],
  resolve: { alias: sourceAliases },
  server: { host: '127.0.0.1' },
  optimizeDeps: {
    include: [
      'vue',
      'pinia',
      '@vueuse/core',
      '@floating-ui/dom',
      'vuedraggable/src/vuedraggable.js',
      'papaparse',
    ],
  },
})
