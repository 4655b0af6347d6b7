<script setup lang="ts">
import { WnIcon } from './WnIcon'

defineProps<{
  icon?: string
  /** The icon points along the line, and so turns round in a right-to-left page. */
  mirrored?: boolean
}>()
</script>

<template>
  <button type="button" class="wn-button" data-variant="quiet">
    <WnIcon v-if="icon" :path="icon" :class="{ 'wn-mirrored': mirrored }" /><slot />
  </button>
</template>
