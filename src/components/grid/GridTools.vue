<script setup lang="ts">
import { computed, defineAsyncComponent, shallowRef, useTemplateRef, watch } from 'vue'
import { useGridContext } from '../../composables/grid/context'
import { deleteChosenRows } from '../../composables/grid/selection/bulk-selection'
import { useMessages } from '../../composables/use-messages'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { rulesOf } from '../../query/tree'
import type { Key } from '../../query/types'
import { filterIcon } from '../icon/paths'
import { columnsIcon, downloadIcon, plusIcon, searchIcon, trashIcon } from '../icon/tool-paths'
import { WnIcon } from '../icon/WnIcon'

const AdvancedFilterDialog = defineAsyncComponent(() => import('../advanced-filter/AdvancedFilterDialog.vue'))
const ColumnChooser = defineAsyncComponent(() => import('./ColumnChooser.vue'))

const grid = useGridContext()
const { host, filtering, editor, exporter, selection, shown, focus, problems } = grid
const t = useMessages(gridToolMessages, grid.locale)
const given = host.props

const opened = shallowRef<'advanced' | 'columns'>()
const chooserButton = useTemplateRef<HTMLElement>('chooserButton')
const ruleCount = computed(() => rulesOf(filtering.advancedTree.value).length)

// A new page or filter makes another row the active one, which the user never chose and must not lose.
const visitedKey = shallowRef<Key>()
function noteVisit() {
  const place = focus.cellOf(document.activeElement)?.place
  if (place) visitedKey.value = shown.keyAt(place.section, place.index)
}
watch(
  grid.viewport.scroller,
  (scroller, _, onCleanup) => {
    noteVisit()
    scroller?.addEventListener('focusin', noteVisit)
    onCleanup(() => scroller?.removeEventListener('focusin', noteVisit))
  },
  { immediate: true },
)
const canDelete = computed(() => {
  const key = shown.keyAt(focus.active.value.section, focus.active.value.index)
  return selection.count() !== 0 || (key !== undefined && key === visitedKey.value)
})

function search({ target }: Event) {
  const input = target as HTMLInputElement
  if (!filtering.apply({ search: input.value })) input.value = filtering.search.value
}

function toggleExport() {
  if (exporter.written.value !== undefined) return exporter.cancel()
  const fileName = typeof given.allowExport === 'string' ? given.allowExport : 'export.csv'
  void problems.attempt(() => exporter.methods.exportCsv({ fileName }))
}
</script>

<template>
  <label v-if="given.allowSearch" class="wn-grid-search">
    <WnIcon :path="searchIcon" />
    <input
      class="wn-input"
      type="search"
      :value="filtering.search.value"
      :placeholder="t('gridSearch')"
      :aria-label="t('gridSearch')"
      @input="search"
    />
  </label>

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
    <button
      v-if="given.allowDeleting"
      type="button"
      class="wn-button"
      data-variant="quiet"
      :aria-disabled="!canDelete"
      @click="canDelete && problems.attempt(() => deleteChosenRows(grid))"
    >
      <WnIcon :path="trashIcon" />{{ t('gridDeleteRows') }}
    </button>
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
    <span v-if="exporter.written.value !== undefined" class="wn-grid-exporting">
      <span class="wn-spinner" />{{ t('gridExporting', { count: exporter.written.value }) }}
    </span>
    <button
      v-if="given.allowExport"
      type="button"
      class="wn-button"
      data-variant="quiet"
      @click="toggleExport"
    >
      <template v-if="exporter.written.value === undefined"
        ><WnIcon :path="downloadIcon" />{{ t('gridExport') }}</template
      >
      <template v-else>{{ t('gridCancel') }}</template>
    </button>
  </div>
  <AdvancedFilterDialog v-if="opened === 'advanced'" @close="opened = undefined" />
  <ColumnChooser
    v-if="opened === 'columns' && chooserButton"
    :anchor="chooserButton"
    @close="opened = undefined"
  />
</template>
