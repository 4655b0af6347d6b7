<script setup lang="ts">
import { IconButton } from '../../../components/icon/IconButton'
import type { PivotModel } from '../use-model'

const { model } = defineProps<{ model: PivotModel }>()
const expandIcon = 'M2.5 2.5h11v11h-11zM5.5 8h5M8 5.5v5'
const collapseIcon = 'M2.5 2.5h11v11h-11zM5.5 8h5'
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
