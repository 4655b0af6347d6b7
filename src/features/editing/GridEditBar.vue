<script setup lang="ts">
import { computed } from 'vue'
import { IconButton } from '../../components/icon/IconButton'
import { undoIcon } from '../../components/icon/tool-paths'
import { useMessages } from '../../composables/use-messages'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { useEditing } from './context'

const { props, edits, editor, focus, locale } = useEditing()
const t = useMessages(gridToolMessages, locale)
const { store, isSaving, methods } = edits

const count = computed(() => store.changes.length)
const isRowOpen = computed(() => !!editor.row.value?.isWholeRow)
// Outside batch editing, changes wait only after a save has failed.
const isShown = computed(() => props.batchEditing || (count.value > 0 && edits.hasFailed.value))
const history = computed(() => [
  { label: t('gridUndo'), run: methods.undo, isPossible: store.undoSteps.length > 0 },
  { label: t('gridRedo'), run: methods.redo, isPossible: store.redoSteps.length > 0 },
])

function endRow(isKept: boolean) {
  editor.methods.endEdit(isKept)
  void focus.resume()
}
</script>

<template>
  <div v-if="isRowOpen" class="wn-grid-edit-bar" data-pending>
    <span class="wn-grid-edit-status">{{ t('gridEditingRow') }}</span>
    <button type="button" class="wn-button" @click="endRow(false)">{{ t('gridCancel') }}</button>
    <button type="button" class="wn-button" data-variant="primary" @click="endRow(true)">
      {{ t('gridDone') }}
    </button>
  </div>
  <div v-else-if="isShown" class="wn-grid-edit-bar" :data-pending="count ? '' : undefined">
    <span class="wn-grid-edit-status" role="status">
      {{ isSaving ? t('gridSaving') : count ? t('gridPendingChanges', { count }) : t('gridNoChanges') }}
    </span>
    <IconButton
      v-for="({ label, run, isPossible }, index) in history"
      :key="index"
      :label
      :icon="undoIcon"
      :aria-disabled="!isPossible || isSaving"
      :class="index ? 'wn-grid-redo' : 'wn-mirrored'"
      @click="run()"
    />
    <button
      type="button"
      class="wn-button"
      :aria-disabled="!count || isSaving"
      @click="(editor.methods.endEdit(false), methods.discard())"
    >
      {{ t('gridDiscard') }}
    </button>
    <button
      type="button"
      class="wn-button"
      data-variant="primary"
      :aria-disabled="!count || isSaving"
      @click="editor.methods.endEdit() && edits.commitQuietly()"
    >
      {{ t('gridSave') }}
    </button>
  </div>
</template>
