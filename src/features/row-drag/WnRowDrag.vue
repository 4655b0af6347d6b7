<script setup lang="ts">
import { useChildFeature } from '../../grid-core/child-feature'
import { rowDrag } from './row-drag'
import type { WnRowDragEmits } from './types'

const emit = defineEmits<WnRowDragEmits>()

useChildFeature('WnRowDrag', rowDrag(emit))
</script>

<template>
  <span />
</template>
