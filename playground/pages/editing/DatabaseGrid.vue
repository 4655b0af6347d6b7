<script setup lang="ts">
import { useRemotePaging, WnGrid, WnPaginator } from 'vue-winnow'
import { httpSource } from 'vue-winnow/sources'
import type { Place } from '../../shell/data'
import { editableColumns, gridProps } from './columns'

const remote = useRemotePaging(httpSource<Place>('/api/places'))
</script>

<template>
  <WnGrid
    v-bind="gridProps"
    :remote
    :columns="editableColumns"
    aria-label="Places in the database"
    :sorting="[{ field: 'population', direction: 'desc' }]"
    batch-editing
    detect-conflicts
    select-all-matching
  >
    <WnPaginator :per-page="25" />
  </WnGrid>
</template>
