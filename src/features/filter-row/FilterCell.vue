<script setup lang="ts">
import { computed } from 'vue'
import WnChip from '../../components/chip/WnChip.vue'
import { SlotContent } from '../../components/common/SlotContent'
import { filterIcon } from '../../components/icon/paths'
import { WnIcon } from '../../components/icon/WnIcon'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { useGrid } from '../../grid-core/context'
import FilterChips from './FilterChips.vue'
import type { FilterCellSlotProps } from './types'

const props = defineProps<{ column: GridColumn }>()

const emit = defineEmits<{ open: [place?: number] }>()
const { filtering, t } = useGrid()
const scope = computed((): FilterCellSlotProps<object> => ({
  column: props.column,
  filter: filtering.columnFilter(props.column.field),
  setFilter: (filter) => void filtering.setColumnFilter(props.column.field, filter),
}))
</script>

<template>
  <SlotContent v-if="column.slot('filter-cell')" :content="column.slot('filter-cell')" :scope />
  <FilterChips v-else-if="scope.filter.operands.length" :column @open="emit('open', $event)" />
  <WnChip
    v-else
    class="wn-filter-start"
    tabindex="-1"
    display-density="compact"
    :aria-label="t('gridFilterColumn', { column: column.header })"
    @click="emit('open')"
  >
    <template #prefix><WnIcon :path="filterIcon" /></template>
    {{ t('gridFilter') }}
  </WnChip>
</template>
