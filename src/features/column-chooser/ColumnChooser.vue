<script setup lang="ts">
import { IconButton } from '../../components/icon/IconButton'
import { pinIcon } from '../../components/icon/tool-paths'
import AnchoredPopup from '../../components/popup/AnchoredPopup.vue'
import { useMessages } from '../../composables/use-messages'
import { useGrid } from '../../grid-core/context'
import { gridToolMessages } from '../../locale/en/grid-tools'

defineProps<{ anchor: HTMLElement }>()
const emit = defineEmits<{ close: [] }>()

const { arrangement, columns, locale } = useGrid()
const t = useMessages(gridToolMessages, locale)
const { hideColumn, pinColumn } = arrangement.methods
// In the order of their definitions, so that pinning one does not move it from under the pointer.
const entries = () =>
  columns.all.value.map((column) => arrangement.all.value.find((one) => one.column === column)!)
</script>

<template>
  <AnchoredPopup
    :anchor
    class="wn-menu wn-grid-chooser"
    role="dialog"
    :aria-label="t('gridColumns')"
    @close="emit('close')"
  >
    <div v-for="{ column, hidden, pinned } in entries()" :key="column.field" class="wn-grid-chooser-item">
      <label class="wn-menu-item">
        <input
          type="checkbox"
          class="wn-checkbox"
          :checked="!hidden"
          :disabled="!hidden && arrangement.visible.value.length === 1"
          @change="hideColumn(column.field, !hidden)"
        />
        <span class="wn-menu-label">{{ column.header }}</span>
      </label>
      <IconButton
        :label="t('gridPinColumn', { column: column.header })"
        :icon="pinIcon"
        :aria-pressed="!!pinned"
        @click="pinColumn(column.field, !pinned && 'start')"
      />
    </div>
  </AnchoredPopup>
</template>
