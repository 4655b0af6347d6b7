<script setup lang="ts">
import { computed } from 'vue'
import { filterIcon } from '../../../components/icon/paths'
import { chevronDownIcon } from '../../../components/icon/tool-paths'
import ToolButton from '../../../components/icon/ToolButton.vue'
import { WnIcon } from '../../../components/icon/WnIcon'
import { useMessages } from '../../../composables/use-messages'
import { pivotAreaMessages } from '../../../locale/en/pivot-areas'
import { usePivot } from '../context'
import { areaIcons } from './icons'

defineProps<{ isOpen: boolean }>()

const { source, fields } = usePivot()
const t = useMessages(pivotAreaMessages, source.locale)
const filtered = computed(() =>
  fields.value.filter(({ field }) => source.filtering.columnFilter(field).operands.length),
)
const filteredText = computed(() =>
  t('pivotAreaFiltered', {
    label: new Intl.ListFormat(source.locale.value, { type: 'unit' }).format(
      filtered.value.map(({ header, field }) => header || field),
    ),
  }),
)
</script>

<template>
  <ToolButton class="wn-pivot-areas-button" :icon="areaIcons.fields" :aria-expanded="isOpen">
    {{ t('pivotAreaFields') }}
    <!-- With the areas hidden, nothing else would tell that the figures leave rows out. -->
    <span
      v-if="filtered.length"
      class="wn-pivot-filter-count"
      role="img"
      :aria-label="filteredText"
      :title="filteredText"
    >
      <WnIcon :path="filterIcon" />{{ filtered.length.toLocaleString(source.locale.value) }}
    </span>
    <WnIcon class="wn-pivot-areas-arrow" :path="chevronDownIcon" />
  </ToolButton>
</template>
