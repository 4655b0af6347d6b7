<script setup lang="ts">
import { downloadIcon } from '../../components/icon/tool-paths'
import ToolButton from '../../components/icon/ToolButton.vue'
import { useMessages } from '../../composables/use-messages'
import { useGrid } from '../../grid-core/context'
import { gridToolMessages } from '../../locale/en/grid-tools'

defineProps<{ written: number | undefined }>()
const emit = defineEmits<{ start: []; cancel: [] }>()

const t = useMessages(gridToolMessages, useGrid().locale)
</script>

<template>
  <span v-if="written !== undefined" class="wn-grid-exporting">
    <span class="wn-spinner" />{{ t('gridExporting', { count: written }) }}
  </span>
  <ToolButton
    :icon="written === undefined ? downloadIcon : undefined"
    @click="written === undefined ? emit('start') : emit('cancel')"
  >
    {{ t(written === undefined ? 'gridExport' : 'gridCancel') }}
  </ToolButton>
</template>
