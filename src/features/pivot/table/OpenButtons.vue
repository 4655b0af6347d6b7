<script setup lang="ts">
import { IconButton } from '../../../components/icon/IconButton'
import type { PivotModel } from '../use-model'

const { model } = defineProps<{ model: PivotModel }>()
const expandIcon = 'M5 6l3-3 3 3M5 10l3 3 3-3'
const collapseIcon = 'M5 3l3 3 3-3M5 13l3-3 3 3'
</script>

<template>
  <IconButton
    :label="model.labels.t('pivotExpandAll')"
    :icon="expandIcon"
    @click="model.methods.expandAll()"
  />
  <IconButton
    :label="model.labels.t('pivotCollapseAll')"
    :icon="collapseIcon"
    @click="model.methods.collapseAll()"
  />
</template>
