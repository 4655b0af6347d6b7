<script setup lang="ts">
import { useBrowserLocation } from '@vueuse/core'
import { computed, defineAsyncComponent, onErrorCaptured, ref, watch, watchEffect } from 'vue'
import { pages } from './pages'

const location = useBrowserLocation()
const current = computed(() => pages.find(({ name }) => location.value.hash === `#/${name}`) ?? pages[0])
const view = computed(() => defineAsyncComponent(current.value.load))

const theme = ref('system')
watchEffect(() => (document.documentElement.dataset.wnTheme = theme.value))

const failure = ref('')
watch(current, () => (failure.value = ''))
onErrorCaptured((error) => void (failure.value = error.message))
</script>

<template>
  <div class="wn shell">
    <nav class="sidebar" aria-label="Pages">
      <strong class="brand">vue-winnow</strong>
      <a
        v-for="page in pages"
        :key="page.name"
        :href="`#/${page.name}`"
        :aria-current="page === current ? 'page' : undefined"
      >
        {{ page.title }}
      </a>
      <div class="settings">
        <label>
          Theme
          <select v-model="theme" class="wn-input">
            <option value="system">System</option>
            <option value="light">Light</option>
            <option value="dark">Dark</option>
          </select>
        </label>
      </div>
    </nav>
    <main>
      <p v-if="failure" class="wn-error" role="alert">{{ failure }}</p>
      <Suspense :timeout="0">
        <component :is="view" :key="current.name" />
        <template #fallback><p class="loading">Loading…</p></template>
      </Suspense>
    </main>
  </div>
</template>
