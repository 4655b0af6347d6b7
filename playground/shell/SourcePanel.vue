<script setup lang="ts">
import { computedAsync } from '@vueuse/core'
import { shallowRef } from 'vue'
import CodeBlock from './CodeBlock.vue'

const { page } = defineProps<{ page: string }>()

// The panel shows the very files that run, so it cannot fall behind them.
const sources = import.meta.glob<string>(['../pages/*/*.{vue,ts}', '!**/page.ts', '!**/*.test.ts'], {
  query: '?raw',
  import: 'default',
})
const folder = `../pages/${page}/`
const isMain = (name: string) => Number(name.endsWith('Page.vue'))
const names = Object.keys(sources)
  .filter((path) => path.startsWith(folder))
  .map((path) => path.slice(folder.length))
  .sort((a, b) => isMain(b) - isMain(a))

const shown = shallowRef(names[0])
const code = computedAsync(() => sources[folder + shown.value]().catch(String), '')
</script>

<template>
  <aside class="source-panel" aria-label="The code of this page" dir="ltr">
    <div class="source-files">
      <button
        v-for="name in names"
        :key="name"
        type="button"
        class="wn-button"
        data-variant="quiet"
        :aria-pressed="name === shown"
        @click="shown = name"
      >
        {{ name }}
      </button>
    </div>
    <CodeBlock :key="shown" :label="shown" :code />
  </aside>
</template>

<style>
.source-panel {
  display: flex;
  flex-direction: column;
  width: clamp(400px, 33vw, 760px);
  outline: 1px solid var(--_border);
  background: var(--_surface);
}

.source-files {
  display: flex;
  flex-wrap: wrap;
  gap: 2px;
  padding: 8px;
  border-bottom: 1px solid var(--_border);
  font-size: 13px;
}

.source-files [aria-pressed='true'] {
  background: var(--_accent-soft);
  color: var(--_accent);
}

.source-panel .code {
  padding: 12px 16px;
}

@media (width < 1100px) {
  .source-panel {
    width: auto;
    height: 50dvh;
  }
}
</style>
