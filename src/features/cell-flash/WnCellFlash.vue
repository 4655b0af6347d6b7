<script setup lang="ts">
import { useChildFeature } from '../../grid-core/child-feature'
import { cellFlash } from './cell-flash'

useChildFeature('WnCellFlash', cellFlash)
</script>

<template>
  <span />
</template>
