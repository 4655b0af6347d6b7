<script setup lang="ts">
import { computed } from 'vue'
import ToolButton from '../../components/icon/ToolButton.vue'
import { useMessages } from '../../composables/use-messages'
import { treeMessages } from '../../locale/en/tree'
import { useEditing } from './context'

const childIcon = 'M3.5 2.5v5a2 2 0 0 0 2 2H7M11.5 7v5M9 9.5h5'

const { rows, shown, focus, edits, editor, problems, locale } = useEditing()
const t = useMessages(treeMessages, locale)

/** The row with the active cell, if it can take a child. */
const parent = computed(() => {
  const place = focus.active.value
  const key = shown.isFromSource(place) ? shown.keyAt(place.section, place.index) : undefined
  const change = edits.changeOf(key)?.type
  return change === 'delete' || (change === 'add' && rows.value.partial) ? undefined : key
})
</script>

<template>
  <ToolButton
    :icon="childIcon"
    mirrored
    :disabled="parent === undefined"
    @click="problems.attempt(async () => (await editor.ready()).addRow(parent))"
  >
    {{ t('treeAddChild') }}
  </ToolButton>
</template>
