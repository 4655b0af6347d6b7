<script setup lang="ts">
import { useChildFeature } from '../../grid-core/child-feature'
import { cellRange } from './cell-range'
import type { WnCellRangeEmits, WnCellRangeProps } from './types'

const props = defineProps<WnCellRangeProps>()
const emit = defineEmits<WnCellRangeEmits>()

useChildFeature('WnCellRange', cellRange(props, emit))
</script>

<template>
  <span />
</template>
