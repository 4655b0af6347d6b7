<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { filterIcon } from '../../components/icon/paths'
import ToolButton from '../../components/icon/ToolButton.vue'
import { useMessages } from '../../composables/use-messages'
import { useOnDemand } from '../../composables/use-on-demand'
import { useGrid } from '../../grid-core/context'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { rulesOf } from '../../query/tree'

const grid = useGrid()
const t = useMessages(gridToolMessages, grid.locale)

const isOpen = shallowRef(false)
const close = () => (isOpen.value = false)
const AdvancedFilterDialog = useOnDemand(
  () => import('./AdvancedFilterDialog.vue'),
  () => isOpen.value,
  close,
)
const ruleCount = computed(() => rulesOf(grid.filtering.advancedTree.value).length)
</script>

<template>
  <ToolButton :icon="filterIcon" aria-haspopup="dialog" @click="isOpen = true">
    {{ t('gridAdvancedFilter') }}
    <span v-if="ruleCount" class="wn-badge">{{ ruleCount }}</span>
  </ToolButton>
  <AdvancedFilterDialog v-if="isOpen && AdvancedFilterDialog" @close="close" />
</template>
