<script setup lang="ts">
import { shallowRef, useTemplateRef } from 'vue'
import { columnsIcon } from '../../components/icon/tool-paths'
import ToolButton from '../../components/icon/ToolButton.vue'
import { useMessages } from '../../composables/use-messages'
import { useOnDemand } from '../../composables/use-on-demand'
import { useGrid } from '../../grid-core/context'
import { gridToolMessages } from '../../locale/en/grid-tools'

const grid = useGrid()
const t = useMessages(gridToolMessages, grid.locale)

const isOpen = shallowRef(false)
const close = () => (isOpen.value = false)
const ColumnChooser = useOnDemand(
  () => import('./ColumnChooser.vue'),
  () => isOpen.value,
  close,
)
const button = useTemplateRef<{ $el: HTMLElement }>('button')
</script>

<template>
  <ToolButton
    ref="button"
    :icon="columnsIcon"
    aria-haspopup="dialog"
    :aria-expanded="isOpen"
    @click="isOpen = !isOpen"
  >
    {{ t('gridColumns') }}
  </ToolButton>
  <ColumnChooser v-if="isOpen && button && ColumnChooser" :anchor="button.$el" @close="close" />
</template>
