<script setup lang="ts">
import { useLiveSlots } from '../../composables/use-live-slots'
import { attachGrouping } from './attach-grouping'
import type { WnGroupingEmits, WnGroupingMethods, WnGroupingProps, WnGroupingSlots } from './types'

const props = defineProps<WnGroupingProps>()
const emit = defineEmits<WnGroupingEmits>()
defineSlots<WnGroupingSlots>()

defineExpose<WnGroupingMethods>(attachGrouping(props, emit, useLiveSlots()))
</script>

<template>
  <span />
</template>
