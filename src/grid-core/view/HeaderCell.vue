<script setup lang="ts">
import { computed } from 'vue'
import { SlotContent } from '../../components/common/SlotContent'
import { arrowDownIcon, arrowUpIcon } from '../../components/icon/paths'
import { WnIcon } from '../../components/icon/WnIcon'
import type { GridColumn } from '../columns/column-types'
import { useGrid } from '../context'

const props = defineProps<{ column: GridColumn }>()

const { features, sorting, filtering, t } = useGrid()
const direction = computed(() => sorting.directionOf(props.column.field))
const rank = computed(() => {
  const rules = sorting.rules.value
  return rules.length > 1 ? rules.findIndex(({ field }) => field === props.column.field) + 1 : 0
})
const isFiltered = computed(() => filtering.columnFilter(props.column.field).operands.length > 0)
const attributes = computed(() =>
  features.all('headerAttributes').reduce((all, more) => ({ ...all, ...more(props.column) }), {}),
)
const headerText = () => props.column.header
const content = () => features.all('headerContent').map((render) => render(props.column))
</script>

<template>
  <div
    :aria-sort="direction ? `${direction}ending` : column.sortable ? 'none' : undefined"
    :data-sortable="column.sortable ? '' : undefined"
    :data-filtered="isFiltered ? '' : undefined"
    v-bind="attributes"
  >
    <span class="wn-grid-text">
      <SlotContent :content="column.slot('header') ?? headerText" :scope="{ column, direction }" />
    </span>
    <span v-if="direction" class="wn-grid-sort">
      <WnIcon :path="direction === 'asc' ? arrowUpIcon : arrowDownIcon" />
      <span v-if="rank" role="img" :aria-label="t('gridSortRank', { rank })">{{ rank }}</span>
    </span>
    <SlotContent :content="content" />
  </div>
</template>
