<script setup lang="ts">
import { downloadIcon } from '../../components/icon/tool-paths'
import ToolButton from '../../components/icon/ToolButton.vue'
import { useMessages } from '../../composables/use-messages'
import { useGrid } from '../../grid-core/context'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { download } from './download'

defineProps<{ written: number | undefined }>()
const emit = defineEmits<{ cancel: [] }>()

const grid = useGrid()
const t = useMessages(gridToolMessages, grid.locale)
</script>

<template>
  <span v-if="written !== undefined" class="wn-grid-exporting">
    <span class="wn-spinner" />{{ t('gridExporting', { count: written }) }}
  </span>
  <ToolButton
    :icon="written === undefined ? downloadIcon : undefined"
    @click="written === undefined ? download(grid) : emit('cancel')"
  >
    {{ t(written === undefined ? 'gridExport' : 'gridCancel') }}
  </ToolButton>
</template>
