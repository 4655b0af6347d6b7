<script setup lang="ts">
import { useId, useTemplateRef } from 'vue'
import { tabStops } from '../../components/common/tab-stops'
import { IconButton } from '../../components/icon/IconButton'
import { closeIcon } from '../../components/icon/tool-paths'
import { useModalDialog } from '../../components/popup/use-modal-dialog'
import { useMessages } from '../../composables/use-messages'
import { useGrid } from '../../grid-core/context'
import { advancedMessages } from '../../locale/en/advanced'
import FilterEditor from './FilterEditor.vue'
import { gridSubject } from './subject'

const emit = defineEmits<{ close: [] }>()

const grid = useGrid()
const subject = gridSubject(grid)
const t = useMessages(advancedMessages, grid.locale)
const titleId = useId()
const dialog = useTemplateRef<HTMLDialogElement>('dialog')

const listeners = useModalDialog(
  dialog,
  (element) => tabStops(element.querySelector('.wn-advanced-editor') ?? element)[0],
  () => emit('close'),
)
</script>

<template>
  <dialog ref="dialog" class="wn-advanced-dialog" :aria-labelledby="titleId" v-bind="listeners">
    <div class="wn-advanced-header">
      <h2 :id="titleId" class="wn-advanced-title">{{ t('advancedTitle') }}</h2>
      <IconButton :label="t('advancedClose')" :icon="closeIcon" @click="emit('close')" />
    </div>
    <FilterEditor :subject @apply="emit('close')" @cancel="emit('close')" />
  </dialog>
</template>
