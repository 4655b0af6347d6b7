<script setup lang="ts">
import { computed } from 'vue'
import { SlotContent } from '../../components/common/SlotContent'
import { filterIcon } from '../../components/icon/paths'
import { WnIcon } from '../../components/icon/WnIcon'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { useGrid } from '../../grid-core/context'
import { consume, isActivation } from '../../grid-core/keys'
import { ChipsOnDemand } from './ChipsOnDemand'
import type { FilterCellSlotProps } from './types'

const props = defineProps<{ column: GridColumn }>()

const emit = defineEmits<{ open: [place?: number] }>()
const { filtering, t } = useGrid()
const scope = computed((): FilterCellSlotProps<object> => ({
  column: props.column,
  filter: filtering.columnFilter(props.column.field),
  setFilter: (filter) => void filtering.setColumnFilter(props.column.field, filter),
}))

function onKeydown(event: KeyboardEvent) {
  if (!isActivation(event)) return
  consume(event)
  emit('open')
}
</script>

<template>
  <SlotContent v-if="column.slot('filter-cell')" :content="column.slot('filter-cell')" :scope />
  <ChipsOnDemand v-else-if="scope.filter.operands.length" :column @open="emit('open', $event)" />
  <!-- This looks like a chip and is only a button, so a grid with no filter yet does without the chip's code. -->
  <span v-else class="wn wn-chip wn-filter-start" data-density="compact" data-clickable="">
    <span class="wn-chip-body">
      <span
        class="wn-chip-action"
        role="button"
        tabindex="-1"
        :aria-label="t('gridFilterColumn', { column: column.header })"
        @click="emit('open')"
        @keydown="onKeydown"
      >
        <span class="wn-chip-affix"><WnIcon :path="filterIcon" /></span>
        <span class="wn-chip-label">{{ t('gridFilter') }}</span>
      </span>
    </span>
  </span>
</template>
