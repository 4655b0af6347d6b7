<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { chevronDownIcon, downloadIcon } from '../../components/icon/tool-paths'
import ToolButton from '../../components/icon/ToolButton.vue'
import { WnIcon } from '../../components/icon/WnIcon'
import PopupMenu from '../../components/popup/PopupMenu.vue'
import { useGrid } from '../../grid-core/context'
import { exportMessages } from '../../locale/en/export'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { download, offeredFormats } from './download'
import type { ExportFormat } from './types'

const props = defineProps<{ written: number | undefined }>()
const emit = defineEmits<{ cancel: [] }>()

const grid = useGrid()
const t = grid.translate({ ...gridToolMessages, ...exportMessages })
const items = computed(() =>
  offeredFormats(grid).map((value) => ({ value, label: t(value === 'csv' ? 'gridExport' : 'exportXlsx') })),
)
const isRunning = computed(() => props.written !== undefined)
const hasMenu = computed(() => items.value.length > 1 && !isRunning.value)
/** The button, while its menu is open. */
const anchor = shallowRef<HTMLElement>()

function press({ currentTarget }: Event) {
  if (isRunning.value) emit('cancel')
  else if (hasMenu.value) anchor.value = anchor.value ? undefined : (currentTarget as HTMLElement)
  else download(grid, items.value[0].value)
}

function pick(format: ExportFormat) {
  anchor.value = undefined
  download(grid, format)
}
</script>

<template>
  <span v-if="written !== undefined" class="wn-grid-exporting">
    <span class="wn-spinner" />{{ t('gridExporting', { count: written }) }}
  </span>
  <ToolButton
    v-if="items.length"
    :icon="isRunning ? undefined : downloadIcon"
    :aria-haspopup="hasMenu ? 'menu' : undefined"
    :aria-expanded="hasMenu ? !!anchor : undefined"
    @click="press"
  >
    {{ isRunning ? t('gridCancel') : hasMenu ? t('exportMenu') : items[0].label }}
    <WnIcon v-if="hasMenu" :path="chevronDownIcon" />
  </ToolButton>
  <PopupMenu
    v-if="anchor"
    :anchor
    :items
    :aria-label="t('exportMenu')"
    @pick="pick"
    @close="anchor = undefined"
  />
</template>
