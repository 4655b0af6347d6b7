<script setup lang="ts">
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue'
import { holdTab } from '../../components/common/hold-tab'
import { tabStops } from '../../components/common/tab-stops'
import { IconButton } from '../../components/icon/IconButton'
import { closeIcon } from '../../components/icon/paths'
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

onMounted(() => {
  dialog.value?.showModal()
  const editor = dialog.value?.querySelector('.wn-advanced-editor')
  if (editor) tabStops(editor)[0]?.focus()
})
// Closing is what makes the browser give the focus back; removal alone does not.
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog
    ref="dialog"
    class="wn-advanced-dialog"
    :aria-labelledby="titleId"
    @keydown.stop="holdTab"
    @cancel="emit('close')"
    @close="emit('close')"
  >
    <div class="wn-advanced-header">
      <h2 :id="titleId" class="wn-advanced-title">{{ t('advancedTitle') }}</h2>
      <IconButton :label="t('advancedClose')" :icon="closeIcon" @click="emit('close')" />
    </div>
    <FilterEditor :subject @apply="emit('close')" @cancel="emit('close')" />
  </dialog>
</template>
