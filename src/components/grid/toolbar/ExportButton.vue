<script setup lang="ts">
import { useGridContext } from '../../../composables/grid/context'
import { useMessages } from '../../../composables/use-messages'
import { gridToolMessages } from '../../../locale/en/grid-tools'
import { downloadIcon } from '../../icon/tool-paths'
import { WnIcon } from '../../icon/WnIcon'

const grid = useGridContext()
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
  <button type="button" class="wn-button" data-variant="quiet" @click="toggleExport">
    <WnIcon v-if="written === undefined" :path="downloadIcon" />
    {{ t(written === undefined ? 'gridExport' : 'gridCancel') }}
  </button>
</template>
