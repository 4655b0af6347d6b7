<script setup lang="ts">
import { useRemoteVirtual, WnTreeGrid } from 'vue-winnow'
import { arraySource } from 'vue-winnow/sources'
import { bodies, columns } from '../bodies'
import { behind, type Server } from './server'

const props = defineProps<{ server: Server }>()

const source = arraySource(bodies, { primaryKey: 'name', foreignKey: 'orbits' })
const remote = useRemoteVirtual(behind(() => props.server, source))
</script>

<template>
  <WnTreeGrid
    :remote
    :columns
    primary-key="name"
    :height="480"
    :column-defaults="{ sortable: true }"
    allow-filtering
    aria-label="The solar system, from a source"
  />
</template>
