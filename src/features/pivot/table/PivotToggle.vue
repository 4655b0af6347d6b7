<script setup lang="ts">
// The row or the header itself says whether it is open, and takes the clicks and the keys.
import { chevronEndIcon } from '../../../components/icon/tool-paths'
import { WnIcon } from '../../../components/icon/WnIcon'

defineProps<{ isOpen: boolean; isPending: boolean }>()
</script>

<template>
  <span class="wn-pivot-toggle" aria-hidden="true" :data-expanded="isOpen ? '' : undefined">
    <span v-if="isPending" class="wn-spinner" />
    <WnIcon v-else :path="chevronEndIcon" />
  </span>
</template>
