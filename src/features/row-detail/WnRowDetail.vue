<script setup lang="ts" generic="Row = Record<string, unknown>">
import { useLiveSlots } from '../../composables/use-live-slots'
import { useChildFeature } from '../../grid-core/child-feature'
import { rowDetail } from './row-detail'
import type { WnRowDetailEmits, WnRowDetailProps, WnRowDetailSlots } from './types'

const props = defineProps<WnRowDetailProps>()
const emit = defineEmits<WnRowDetailEmits>()
defineSlots<WnRowDetailSlots<Row>>()

useChildFeature('WnRowDetail', rowDetail(props, emit, useLiveSlots()))
</script>

<template>
  <span />
</template>
