<script setup lang="ts">
import { onErrorCaptured, shallowRef, watch } from 'vue'
import { changes } from './use-controls'

// Histoire gives a wrapper the story and the variant.
defineOptions({ inheritAttrs: false })

const failure = shallowRef<string>()
onErrorCaptured((error) => {
  console.error(error)
  failure.value ??= error.message
  return false
})
// Before the story is drawn with the new props, which may fail in their turn.
watch(changes, () => (failure.value = undefined), { flush: 'sync' })
</script>

<template>
  <div v-if="failure !== undefined" class="story-stack" role="alert">
    <div class="story-problem">{{ failure }}</div>
    <div>The story comes back when a control changes.</div>
  </div>
  <slot v-else />
</template>
