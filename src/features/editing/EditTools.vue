<script setup lang="ts">
import { plusIcon } from '../../components/icon/tool-paths'
import ToolButton from '../../components/icon/ToolButton.vue'
import { useMessages } from '../../composables/use-messages'
import { gridToolMessages } from '../../locale/en/grid-tools'
import AddChildButton from './AddChildButton.vue'
import { useEditing } from './context'
import DeleteButton from './DeleteButton.vue'

const { props, rows, editor, problems, locale } = useEditing()
const t = useMessages(gridToolMessages, locale)
</script>

<template>
  <template v-if="props.allowAdding">
    <ToolButton :icon="plusIcon" @click="problems.attempt(async () => (await editor.ready()).addRow())">
      {{ t('gridAddRow') }}
    </ToolButton>
    <AddChildButton v-if="rows.hierarchy" />
  </template>
  <DeleteButton v-if="props.allowDeleting" />
</template>
