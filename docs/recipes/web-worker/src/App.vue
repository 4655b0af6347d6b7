<script setup lang="ts">
import { useRemoteVirtual, WnColumn, WnGrid, WnGrouping } from 'vue-winnow'
import { readings } from './readings'

const remote = useRemoteVirtual(readings)
</script>

<template>
  <WnGrid :remote="remote" primary-key="id" :height="600" allow-filtering aria-label="Readings">
    <WnColumn field="sensor" header="Sensor" data-type="string" sortable />
    <WnColumn field="level" header="Level" data-type="number" :summaries="['max']" sortable />
    <WnGrouping />
  </WnGrid>
</template>
