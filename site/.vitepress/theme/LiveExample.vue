<script setup>
import { useData } from 'vitepress'
import { onMounted, onUnmounted, shallowRef, useId, useTemplateRef } from 'vue'

const props = defineProps({ file: { type: String, required: true } })
const { isDark } = useData()
const host = useTemplateRef('host')
const state = shallowRef('loading')
const id = useId()
let app

onMounted(async () => {
  // Examples run only in the browser, and this keeps the kit out of the server's bundle.
  if (import.meta.env.SSR) return
  try {
    const { createExample } = await import('./create-example.js')
    const created = await createExample(props.file, id)
    if (!host.value) return
    app = created
    state.value = 'running'
    app.mount(host.value)
  } catch (error) {
    state.value = 'failed'
    throw error
  }
})
onUnmounted(() => app?.unmount())
</script>

<template>
  <div
    class="live-example vp-raw"
    :data-file="file"
    :data-state="state"
    :data-wn-theme="state === 'loading' ? undefined : isDark ? 'dark' : 'light'"
  >
    <div ref="host" />
    <p v-if="state === 'failed'" role="alert">
      The example could not be loaded. Reload the page to try again.
    </p>
  </div>
</template>
