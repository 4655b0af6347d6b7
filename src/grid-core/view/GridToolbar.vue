<script setup lang="ts">
import { computed } from 'vue'
import { useGrid } from '../context'
import { useOnDemand } from '../../composables/use-on-demand'
import { SlotContent } from '../../components/common/SlotContent'

const { props, slots } = useGrid().host
const hasTools = computed(
  () =>
    props.allowSearch ||
    props.allowAdvancedFiltering ||
    props.allowAdding ||
    props.allowDeleting ||
    props.allowColumnChooser ||
    props.allowExport,
)
const GridTools = useOnDemand(
  () => import('./GridTools.vue'),
  () => hasTools.value,
)
</script>

<template>
  <div v-if="hasTools || slots.toolbar" class="wn-grid-toolbar">
    <SlotContent v-if="slots.toolbar" :content="slots.toolbar" />
    <GridTools v-if="hasTools && GridTools" />
  </div>
</template>
