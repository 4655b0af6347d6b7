<script setup lang="ts">
import { computed, defineAsyncComponent, shallowRef, useTemplateRef } from 'vue'
import { useGridContext } from '../../../composables/grid/context'
import { useMessages } from '../../../composables/use-messages'
import { gridToolMessages } from '../../../locale/en/grid-tools'
import { rulesOf } from '../../../query/tree'
import { filterIcon } from '../../icon/paths'
import { columnsIcon, plusIcon } from '../../icon/tool-paths'
import { WnIcon } from '../../icon/WnIcon'
import DeleteButton from './DeleteButton.vue'
import ExportButton from './ExportButton.vue'
import SearchBox from './SearchBox.vue'

const AdvancedFilterDialog = defineAsyncComponent(
  () => import('../../advanced-filter/AdvancedFilterDialog.vue'),
)
const ColumnChooser = defineAsyncComponent(() => import('./ColumnChooser.vue'))

const grid = useGridContext()
const { host, filtering, editor, problems } = grid
const t = useMessages(gridToolMessages, grid.locale)
const given = host.props

const opened = shallowRef<'advanced' | 'columns'>()
const chooserButton = useTemplateRef<HTMLElement>('chooserButton')
const ruleCount = computed(() => rulesOf(filtering.advancedTree.value).length)
</script>

<template>
  <SearchBox v-if="given.allowSearch" />
  <div class="wn-grid-tools">
    <button
      v-if="given.allowAdding"
      type="button"
      class="wn-button"
      data-variant="quiet"
      @click="problems.attempt(async () => (await editor.ready()).addRow())"
    >
      <WnIcon :path="plusIcon" />{{ t('gridAddRow') }}
    </button>
    <component :is="host.addTool" v-if="given.allowAdding && host.addTool" />
    <DeleteButton v-if="given.allowDeleting" />
    <button
      v-if="given.allowAdvancedFiltering"
      type="button"
      class="wn-button"
      data-variant="quiet"
      aria-haspopup="dialog"
      @click="opened = 'advanced'"
    >
      <WnIcon :path="filterIcon" />{{ t('gridAdvancedFilter') }}
      <span v-if="ruleCount" class="wn-badge">{{ ruleCount }}</span>
    </button>
    <button
      v-if="given.allowColumnChooser"
      ref="chooserButton"
      type="button"
      class="wn-button"
      data-variant="quiet"
      aria-haspopup="dialog"
      :aria-expanded="opened === 'columns'"
      @click="opened = opened ? undefined : 'columns'"
    >
      <WnIcon :path="columnsIcon" />{{ t('gridColumns') }}
    </button>
    <ExportButton v-if="given.allowExport" />
  </div>
  <AdvancedFilterDialog v-if="opened === 'advanced'" @close="opened = undefined" />
  <ColumnChooser
    v-if="opened === 'columns' && chooserButton"
    :anchor="chooserButton"
    @close="opened = undefined"
  />
</template>
