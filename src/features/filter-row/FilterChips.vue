<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import WnChip from '../../components/chip/WnChip.vue'
import { fromTokens, isOperator, isRule, toTokens, withToken } from '../../components/filter-inputs/tokens'
import { useRuleText } from '../../components/filter-inputs/use-rule-text'
import { observeSize } from '../../composables/observe'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { useGrid } from '../../grid-core/context'
import { collapseDays, expandDays } from '../../query/whole-day-trees'

const props = defineProps<{ column: GridColumn }>()

const emit = defineEmits<{ open: [place: number] }>()
const { columns, filtering } = useGrid()
const text = useRuleText(() => columns.options.value)
const tokens = computed(() =>
  toTokens(collapseDays(filtering.columnFilter(props.column.field), columns.options.value)),
)
const chips = computed(() =>
  tokens.value.flatMap((rule, place) => {
    const join = tokens.value.slice(0, place).findLast(isOperator)
    return isRule(rule) ? { rule, place, join: join && text.operatorLabel(join) } : []
  }),
)

// Chips that do not fit wrap onto a second line, which is cut off.
const line = useTemplateRef<HTMLElement>('line')
const fitting = shallowRef(Infinity)
function countFitting() {
  const terms = [...(line.value?.children ?? [])] as HTMLElement[]
  fitting.value = terms.filter((term) => term.offsetTop === terms[0].offsetTop).length
}
observeSize(line, countFitting)
watch(chips, countFitting, { flush: 'post' })
const left = computed(() => chips.value.length - fitting.value)

function remove(place: number) {
  const left = fromTokens(withToken(tokens.value, place, null))
  filtering.setColumnFilter(props.column.field, expandDays(left, columns.options.value))
}
</script>

<template>
  <span ref="line" class="wn-filter-chips">
    <span
      v-for="({ rule, place, join }, index) in chips"
      :key="place"
      class="wn-filter-term"
      :data-cut="index >= fitting ? '' : undefined"
    >
      <span v-if="join" class="wn-filter-join">{{ join }}</span>
      <WnChip
        removable
        tabindex="-1"
        variant="primary"
        display-density="compact"
        :title="text.describe(column, rule)"
        :aria-label="text.describe(column, rule)"
        @click="emit('open', place)"
        @remove="remove(place)"
      >
        {{ text.describe(column, rule, true) }}
      </WnChip>
    </span>
  </span>
  <button
    v-if="left > 0"
    type="button"
    class="wn-badge wn-filter-more"
    tabindex="-1"
    :aria-label="text.t('gridMoreConditions', { count: left })"
  >
    +{{ left }}
  </button>
</template>
