<script setup lang="ts">
import CodeBlock from './CodeBlock.vue'

defineProps<{ title: string; code: string }>()
</script>

<template>
  <section class="card code-panel">
    <h2>{{ title }}</h2>
    <slot />
    <CodeBlock :label="title" :code />
  </section>
</template>
