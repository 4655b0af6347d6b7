<script setup lang="ts">
import { computed, nextTick, onMounted, useTemplateRef } from 'vue'
import WnChip from '../../components/chip/WnChip.vue'
import { isComposing } from '../../components/common/is-composing'
import { keepUsedKey } from '../../components/common/keep-used-key'
import OperatorMenu from '../../components/filter-inputs/OperatorMenu.vue'
import RuleValueInput from '../../components/filter-inputs/RuleValueInput.vue'
import { isOperator, isRule } from '../../components/filter-inputs/tokens'
import { useRuleText } from '../../components/filter-inputs/use-rule-text'
import MenuButton from '../../components/popup/MenuButton.vue'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { useGrid } from '../../grid-core/context'
import { columnValues } from '../../grid-core/filtering/column-values'
import type { FilterRequest } from '../../grid-core/filtering/use-open-filter'
import { operandOf } from '../../query/conditions'
import { useFilterDraft } from './use-filter-draft'

const props = defineProps<{ column: GridColumn; request: FilterRequest | undefined }>()
const emit = defineEmits<{ close: [] }>()

const grid = useGrid()
const { columns, filtering, sections, t } = grid
const heightAbove = computed(() =>
  sections.bands('head', true).reduce((total, band) => total + band.height(), 0),
)
const text = useRuleText(() => columns.options.value)
const { tokens, draft, rule, ...actions } = useFilterDraft(
  () => props.column,
  filtering,
  () => columns.options.value,
)
const conditionMenu = useTemplateRef<{ focus(): void }>('conditionMenu')
const input = useTemplateRef<InstanceType<typeof RuleValueInput>>('input')

async function focusInput() {
  await nextTick()
  const takesValue = operandOf(props.column, draft.value.condition) !== 'none'
  ;(takesValue ? input : conditionMenu).value?.focus()
}

/** Does something that ends the draft, or starts another. */
async function withFreshInput(action: () => void) {
  action()
  await focusInput()
  input.value?.reset()
}

onMounted(async () => {
  const { place, typed } = props.request ?? {}
  if (place !== undefined && isRule(tokens.value[place])) actions.edit(place)
  await focusInput()
  if (typed) input.value?.type(typed)
})

function onEnter(event: KeyboardEvent) {
  event.preventDefault()
  if (input.value?.check()) void withFreshInput(actions.commit)
}

function pickCondition(name: string) {
  actions.pickCondition(name)
  void focusInput()
}
</script>

<template>
  <div
    class="wn-filter-row"
    role="group"
    :style="{ marginBlockStart: `${heightAbove}px` }"
    :aria-label="t('gridFilterColumn', { column: column.header })"
    @keydown.capture="isComposing($event) && $event.stopPropagation()"
    @keydown="keepUsedKey"
    @keydown.esc.prevent.stop="emit('close')"
  >
    <div class="wn-filter-row-inputs">
      <MenuButton
        ref="conditionMenu"
        :label="text.t('filterCondition')"
        :items="text.conditionItems(column, draft.condition)"
        :chosen="draft.condition"
        @pick="pickCondition"
      />
      <span class="wn-filter-row-value" @keydown.enter="onEnter">
        <RuleValueInput
          ref="input"
          :column
          :options="columns.options.value"
          :condition="draft.condition"
          :value="draft.value"
          :suggest="(field, signal) => columnValues(grid, field, undefined, signal)"
          open
          @change="actions.change({ value: $event })"
        />
      </span>
    </div>
    <div class="wn-filter-row-chips">
      <template v-for="(token, place) in tokens" :key="place">
        <WnChip
          v-if="isRule(token)"
          removable
          display-density="compact"
          :max-width="280"
          :variant="place === draft.place ? 'primary' : undefined"
          :aria-current="place === draft.place || undefined"
          @click="withFreshInput(() => actions.edit(place))"
          @remove="withFreshInput(() => actions.replace(place, null))"
        >
          {{ text.describe(column, (place === draft.place && rule) || token) }}
        </WnChip>
        <OperatorMenu
          v-else-if="isOperator(token)"
          :text
          :chosen="token"
          @pick="actions.replace(place, $event)"
        />
        <span v-else>{{ token }}</span>
      </template>
      <OperatorMenu
        v-if="tokens.length && rule && draft.place === undefined"
        :text
        :chosen="draft.join"
        @pick="(actions.change({ join: $event }), focusInput())"
      />
    </div>
    <button type="button" class="wn-button" data-variant="quiet" @click="withFreshInput(actions.reset)">
      {{ text.t('gridFilterReset') }}
    </button>
    <button type="button" class="wn-button" @click="emit('close')">{{ text.t('gridFilterClose') }}</button>
  </div>
</template>
