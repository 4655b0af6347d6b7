<script setup lang="ts">
import { shallowRef } from 'vue'
import {
  useRemotePaging,
  useRemoteVirtual,
  WnPaginator,
  WnTreeGrid,
  type TreeFilterMode,
  type WnTreeGridMethods,
} from 'vue-winnow'
import { httpSource } from 'vue-winnow/sources'
import { trees, type TreeName } from './trees'

const props = defineProps<{ name: TreeName; from: 'array' | 'database' | 'pages'; mode: TreeFilterMode }>()

const { label, columns, sorting, expanded, load } = trees[props.name]
const grid = shallowRef<WnTreeGridMethods>()
const useRemote = props.from === 'pages' ? useRemotePaging : useRemoteVirtual
const remote = props.from === 'array' ? undefined : useRemote(httpSource<object>(`/api/${props.name}`))
const data = remote ? shallowRef<object[]>() : await load()
</script>

<template>
  <WnTreeGrid
    ref="grid"
    v-model:data="data"
    :remote
    :columns
    :sorting
    :expanded
    :tree-filter-mode="mode"
    :aria-label="label"
    :column-defaults="{ sortable: true, resizable: true, movable: true }"
    primary-key="id"
    foreign-key="parent"
    row-selection="multiple"
    cascade-selection
    select-all-matching
    allow-filtering
    allow-adding
    allow-deleting
    allow-export
    batch-editing
  >
    <template #toolbar>
      <button type="button" class="wn-button" @click="grid!.expandAll()">Expand all</button>
      <button type="button" class="wn-button" @click="grid!.collapseAll()">Collapse all</button>
    </template>
    <WnPaginator v-if="from === 'pages'" :per-page="10" />
  </WnTreeGrid>
</template>
