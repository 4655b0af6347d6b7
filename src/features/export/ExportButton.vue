<script setup lang="ts">
import { useGrid } from '../../grid-core/context'
import { useMessages } from '../../composables/use-messages'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { downloadIcon } from '../../components/icon/tool-paths'
import ToolButton from '../../components/icon/ToolButton.vue'

const grid = useGrid()
const { host, exporter, problems } = grid
const { written } = exporter
const t = useMessages(gridToolMessages, grid.locale)

function toggleExport() {
  if (written.value !== undefined) return exporter.cancel()
  const { allowExport } = host.props
  const fileName = typeof allowExport === 'string' ? allowExport : 'export.csv'
  void problems.attempt(() => exporter.methods.exportCsv({ fileName }))
}
</script>

<template>
  <span v-if="written !== undefined" class="wn-grid-exporting">
    <span class="wn-spinner" />{{ t('gridExporting', { count: written }) }}
  </span>
  <ToolButton :icon="written === undefined ? downloadIcon : undefined" @click="toggleExport">
    {{ t(written === undefined ? 'gridExport' : 'gridCancel') }}
  </ToolButton>
</template>
