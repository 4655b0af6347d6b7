<script setup lang="ts">
import { WnChip, WnColumn, WnGrid } from 'vue-winnow'

const backups = [
  { id: 1, name: 'Orders database', copied: 1 },
  { id: 2, name: 'Product photos', copied: 0.64 },
  { id: 3, name: 'Mail archive', copied: 0.18 },
]
</script>

<template>
  <WnGrid :data="backups" primary-key="id" auto-height aria-label="Backups">
    <WnColumn field="name" header="Backup" />
    <WnColumn field="copied" header="Progress" data-type="percent" align="start">
      <template #cell="{ value, text }">
        <progress :value="Number(value)" aria-label="Copied" style="margin-inline-end: 8px" />
        {{ text }}
      </template>
    </WnColumn>
    <WnColumn header="Status" :width="130">
      <template #cell="{ row }">
        <WnChip v-if="row.copied === 1" variant="success" display-density="compact">Done</WnChip>
        <WnChip v-else display-density="compact">Running</WnChip>
      </template>
    </WnColumn>
  </WnGrid>
</template>
