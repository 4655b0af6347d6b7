<script setup lang="ts">
import { useBrowserLocation } from '@vueuse/core'
import { computed, defineAsyncComponent, onErrorCaptured, ref, useTemplateRef, watch, watchEffect } from 'vue'
import { pages, sections } from './pages'
import { settings } from './settings'
import ShellSettings from './ShellSettings.vue'
import SourcePanel from './SourcePanel.vue'

const location = useBrowserLocation()
const current = computed(() => pages.find(({ name }) => location.value.hash === `#/${name}`) ?? pages[0])
const view = computed(() => defineAsyncComponent(current.value.load))

// On a phone the links are one line that scrolls.
const nav = useTemplateRef('nav')
function centreCurrentLink() {
  // Not `scrollIntoView`, which would also move the place where Tab starts.
  const link = nav.value?.querySelector('[aria-current]')?.getBoundingClientRect()
  if (link) nav.value!.scrollLeft += link.x + (link.width - innerWidth) / 2
}
watch([current, nav], centreCurrentLink, { flush: 'post' })

watchEffect(() => (document.title = `${current.value.title} · vue-winnow playground`))

const failure = ref('')
watch(current, () => (failure.value = ''))
onErrorCaptured((error) => void (failure.value = error.message))
</script>

<template>
  <div class="wn shell">
    <nav ref="nav" class="sidebar" aria-label="Pages">
      <strong class="brand">vue-winnow</strong>
      <div v-for="section in sections" :key="section.title" class="sidebar-section">
        <span v-if="section !== sections[0]">{{ section.title }}</span>
        <a
          v-for="page in section.pages"
          :key="page.name"
          :href="`#/${page.name}`"
          :aria-current="page === current ? 'page' : undefined"
        >
          {{ page.title }}
        </a>
      </div>
      <ShellSettings />
    </nav>
    <main>
      <p v-if="failure" class="wn-error" role="alert">{{ failure }}</p>
      <Suspense :timeout="0">
        <component :is="view" :key="current.name" />
        <template #fallback><p class="loading">Loading…</p></template>
      </Suspense>
    </main>
    <SourcePanel v-if="settings.showsCode" :key="current.name" :page="current.name" />
  </div>
</template>
