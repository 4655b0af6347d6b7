<script setup lang="ts">
import { computed } from 'vue'
import { useGridContext } from '../../composables/grid/context'
import { undoIcon } from '../icon/paths'
import { WnIcon } from '../icon/WnIcon'

const { host, edits, editor, focus, t } = useGridContext()
const { store, isSaving, methods } = edits

const count = computed(() => store.changes.length)
/** Outside batch editing, changes wait only after a save has failed. */
const hasBatch = computed(() => host.props.batchEditing || (edits.hasFailed.value && count.value > 0))
const history = computed(() => [
  { label: t('gridUndo'), run: methods.undo, isPossible: store.undoSteps.length > 0 },
  { label: t('gridRedo'), run: methods.redo, isPossible: store.redoSteps.length > 0 },
])

function endRow(isKept: boolean) {
  editor.methods.endEdit(isKept)
  void focus.moveTo(focus.active.value)
}
</script>

<template>
  <div v-if="editor.row.value?.isWholeRow" class="wn-grid-edit-bar" data-pending>
    <span class="wn-grid-edit-status">{{ t('gridEditingRow') }}</span>
    <button type="button" class="wn-button" @click="endRow(false)">{{ t('gridCancel') }}</button>
    <button type="button" class="wn-button" data-variant="primary" @click="endRow(true)">
      {{ t('gridDone') }}
    </button>
  </div>
  <div v-else-if="hasBatch" class="wn-grid-edit-bar" :data-pending="count ? '' : undefined">
    <span class="wn-grid-edit-status" role="status">
      {{ isSaving ? t('gridSaving') : count ? t('gridPendingChanges', { count }) : t('gridNoChanges') }}
    </span>
    <button
      v-for="({ label, run, isPossible }, index) in history"
      :key="index"
      type="button"
      class="wn-button"
      data-variant="icon"
      :aria-label="label"
      :title="label"
      :aria-disabled="!isPossible || isSaving"
      @click="run()"
    >
      <WnIcon :path="undoIcon" :class="index ? 'wn-grid-redo' : 'wn-mirrored'" />
    </button>
    <button
      type="button"
      class="wn-button"
      :aria-disabled="!count || isSaving"
      @click="(editor.cancel(), methods.discard())"
    >
      {{ t('gridDiscard') }}
    </button>
    <button
      type="button"
      class="wn-button"
      data-variant="primary"
      :aria-disabled="!count || isSaving"
      @click="editor.finishRow() && edits.commitQuietly()"
    >
      {{ t('gridSave') }}
    </button>
  </div>
</template>
