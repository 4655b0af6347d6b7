<script setup lang="ts">
const emit = defineEmits<{ close: [] }>()
</script>

<template>
  <dialog @close="emit('close')" />
</template>
