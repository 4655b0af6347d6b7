<script setup lang="ts">
import { computed, shallowRef, useTemplateRef } from 'vue'
import { useGrid } from '../context'
import { useMessages } from '../../composables/use-messages'
import { useOnDemand } from '../../composables/use-on-demand'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { rulesOf } from '../../query/tree'
import { filterIcon } from '../../components/icon/paths'
import { columnsIcon, plusIcon } from '../../components/icon/tool-paths'
import ToolButton from '../../components/icon/ToolButton.vue'
import DeleteButton from '../../features/editing/DeleteButton.vue'
import ExportButton from '../../features/export/ExportButton.vue'
import SearchBox from '../../features/search/SearchBox.vue'

const grid = useGrid()
const { host, filtering, editor, problems } = grid
const t = useMessages(gridToolMessages, grid.locale)
const given = host.props

const opened = shallowRef<'advanced' | 'columns'>()
const close = () => (opened.value = undefined)
const AdvancedFilterDialog = useOnDemand(
  () => import('../../features/advanced-filter/AdvancedFilterDialog.vue'),
  () => opened.value === 'advanced',
  close,
)
const ColumnChooser = useOnDemand(
  () => import('../../features/column-chooser/ColumnChooser.vue'),
  () => opened.value === 'columns',
  close,
)
const chooserButton = useTemplateRef<{ $el: HTMLElement }>('chooserButton')
const ruleCount = computed(() => rulesOf(filtering.advancedTree.value).length)
</script>

<template>
  <SearchBox v-if="given.allowSearch" />
  <div class="wn-grid-tools">
    <ToolButton
      v-if="given.allowAdding"
      :icon="plusIcon"
      @click="problems.attempt(async () => (await editor.ready()).addRow())"
    >
      {{ t('gridAddRow') }}
    </ToolButton>
    <component :is="host.addTool" v-if="given.allowAdding && host.addTool" />
    <DeleteButton v-if="given.allowDeleting" />
    <ToolButton
      v-if="given.allowAdvancedFiltering"
      :icon="filterIcon"
      aria-haspopup="dialog"
      @click="opened = 'advanced'"
    >
      {{ t('gridAdvancedFilter') }}
      <span v-if="ruleCount" class="wn-badge">{{ ruleCount }}</span>
    </ToolButton>
    <ToolButton
      v-if="given.allowColumnChooser"
      ref="chooserButton"
      :icon="columnsIcon"
      aria-haspopup="dialog"
      :aria-expanded="opened === 'columns'"
      @click="opened = opened ? undefined : 'columns'"
    >
      {{ t('gridColumns') }}
    </ToolButton>
    <ExportButton v-if="given.allowExport" />
  </div>
  <AdvancedFilterDialog v-if="opened === 'advanced' && AdvancedFilterDialog" @close="close" />
  <ColumnChooser
    v-if="opened === 'columns' && chooserButton && ColumnChooser"
    :anchor="chooserButton.$el"
    @close="close"
  />
</template>
