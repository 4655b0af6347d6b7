<script setup lang="ts">
defineProps<{ title: string; code: string }>()
</script>

<template>
  <section class="card code-panel">
    <h2>{{ title }}</h2>
    <pre tabindex="0" role="group" :aria-label="title" dir="ltr">{{ code }}</pre>
  </section>
</template>
