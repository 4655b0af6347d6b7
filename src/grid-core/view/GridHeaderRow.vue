<script setup lang="ts">
import { SlotContent } from '../../components/common/SlotContent'
import type { PlacedColumn } from '../columns/place-columns'
import { useGrid } from '../context'
import HeaderCell from './HeaderCell.vue'

const { sections, focus } = useGrid()

const attributesOf = ({ attributes, index }: PlacedColumn) => ({
  ...attributes,
  role: 'columnheader',
  tabindex: index === focus.activeColumnIn('header', 0) ? 0 : -1,
})
</script>

<template>
  <div class="wn-grid-row" v-bind="sections.rowAttributes('header', 0)">
    <template v-for="placed in focus.drawnColumns.value" :key="placed.key">
      <HeaderCell v-if="placed.column" v-bind="attributesOf(placed)" :column="placed.column" />
      <div v-else v-bind="attributesOf(placed)"><SlotContent :content="placed.service?.header" /></div>
    </template>
  </div>
</template>
