<script setup lang="ts">
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue'
import { holdTab } from '../../components/common/hold-tab'
import { isComposing } from '../../components/common/is-composing'
import { tabStops } from '../../components/common/tab-stops'
import { IconButton } from '../../components/icon/IconButton'
import { closeIcon } from '../../components/icon/tool-paths'
import { closeWhenAway } from '../../components/popup/close-when-away'
import { focusedNear } from '../../composables/dom'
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

let opener: HTMLElement | null | undefined

onMounted(() => {
  const element = dialog.value
  if (!element) return
  opener = focusedNear(element) as typeof opener
  // The simulated DOMs that apps test in may have no modal dialogs.
  if (element.isConnected && element.showModal) element.showModal()
  else element.setAttribute('open', '')
  tabStops(element.querySelector('.wn-advanced-editor') ?? element)[0]?.focus()
})
onBeforeUnmount(() => {
  // Closing is what makes the browser give the focus back; removal alone does not.
  if (dialog.value?.close) dialog.value.close()
  else opener?.focus()
})
closeWhenAway(() => emit('close'))

function onKeydown(event: KeyboardEvent) {
  holdTab(event)
  if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return
  // The browser's own answer to Escape may close a dialog around this one as well.
  event.preventDefault()
  emit('close')
}
</script>

<template>
  <dialog
    ref="dialog"
    class="wn-advanced-dialog"
    :aria-labelledby="titleId"
    @keydown.stop="onKeydown"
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
