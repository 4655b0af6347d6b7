<script setup lang="ts">
import { computed } from 'vue'
import { SlotContent } from '../../components/common/SlotContent'
import { useGrid } from '../context'
import { GridParts, hasParts } from './GridParts'

const grid = useGrid()
const { slots } = grid.host
const hasTools = computed(() => hasParts(grid, 'toolbar') || hasParts(grid, 'tools'))
</script>

<template>
  <div v-if="hasTools || slots.toolbar" class="wn-grid-toolbar">
    <SlotContent :content="slots.toolbar" />
    <GridParts area="toolbar" />
    <div v-if="hasTools" class="wn-grid-tools"><GridParts area="tools" /></div>
  </div>
</template>
