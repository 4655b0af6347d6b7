<script setup lang="ts">
const isReady = ref(false)
onNuxtReady(() => (isReady.value = true))
</script>

<template>
  <main :data-ready="isReady">
    <NuxtLink to="/paging" no-prefetch>Pages</NuxtLink>
    <NuxtLink to="/tree" no-prefetch>Tree</NuxtLink>
    <NuxtLink to="/lists" no-prefetch>Lists</NuxtLink>
    <NuxtPage />
  </main>
</template>
