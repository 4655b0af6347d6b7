<script setup lang="ts">
import { useTemplateRef } from 'vue'
import { searchIcon } from '../icon/tool-paths'
import { WnIcon } from '../icon/WnIcon'

defineProps<{ label: string }>()
// `v-model` waits for an input method to commit its text.
const text = defineModel<string>({ required: true })
const input = useTemplateRef<HTMLInputElement>('input')
defineExpose({ input })
</script>

<template>
  <label class="wn-search">
    <WnIcon :path="searchIcon" />
    <input
      ref="input"
      v-model="text"
      class="wn-input"
      type="search"
      form=""
      :placeholder="label"
      :aria-label="label"
      @input.stop
      @change.stop
    />
  </label>
</template>
