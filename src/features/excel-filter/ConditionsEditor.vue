<script setup lang="ts">
import { computed, nextTick, onMounted, shallowRef, useTemplateRef } from 'vue'
import { isComposing } from '../../components/common/is-composing'
import { tabStops } from '../../components/common/tab-stops'
import OperatorMenu from '../../components/filter-inputs/OperatorMenu.vue'
import RuleValueInput from '../../components/filter-inputs/RuleValueInput.vue'
import {
  fromTokens,
  isOperator,
  isRule,
  toTokens,
  withToken,
  type Token,
} from '../../components/filter-inputs/tokens'
import { IconButton } from '../../components/icon/IconButton'
import { closeIcon, plusIcon } from '../../components/icon/tool-paths'
import ToolButton from '../../components/icon/ToolButton.vue'
import MenuButton from '../../components/popup/MenuButton.vue'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { editorRule } from '../../grid-core/filtering/editor-rule'
import { operandOf } from '../../query/conditions'
import type { FilterGroup, FilterRule } from '../../query/types'
import { collapseDays, expandDays } from '../../query/whole-day-trees'
import { isTicks } from './choice'
import MenuFooter from './MenuFooter.vue'
import { useValueSource } from './use-value-source'
import { useMenuContext } from './use-menu-context'

const props = defineProps<{
  column: GridColumn
  /** The condition that was picked from the menu. Without one, the filter is shown as it is. */
  condition: string | undefined
  problem: string | undefined
}>()
const emit = defineEmits<{ apply: [filter: FilterGroup]; close: [] }>()

const { grid, t, ruleText } = useMenuContext()
const fetchValues = useValueSource(grid, () => props.column)
const newRule = (condition?: string) => editorRule(props.column, condition)
const withRule = (line: Token[], rule: FilterRule): Token[] => (line.length ? [...line, 'and', rule] : [rule])

function firstTokens(): Token[] {
  const { condition } = props
  const stored = toTokens(
    collapseDays(grid.filtering.columnFilter(props.column.field), grid.columns.options.value),
  )
  const rules = stored.filter(isRule)
  if (!condition) return rules.length ? stored : [newRule()]
  if (rules.some((rule) => rule.condition === condition)) return stored
  // A condition takes the place of a checklist's ticks, and joins other conditions.
  return withRule(rules.every((rule) => isTicks(rule, props.column)) ? [] : stored, newRule(condition))
}

const tokens = shallowRef(firstTokens())
/** The number of the rule at each place, from 1. */
const numbers = computed(() => {
  let count = 0
  return tokens.value.map((token) => (isRule(token) ? ++count : count))
})
const root = useTemplateRef<HTMLElement>('root')
const inputs = useTemplateRef<InstanceType<typeof RuleValueInput>[]>('inputs')

async function focusRule(place: number) {
  await nextTick()
  const rule = root.value?.querySelector(`[data-place="${place}"]`)
  if (rule) (rule.querySelector('input') ?? tabStops(rule)[0]).focus()
}
onMounted(() =>
  focusRule(
    tokens.value.findIndex(
      (token) => isRule(token) && token.condition === (props.condition ?? token.condition),
    ),
  ),
)

function replace(place: number, token: Token) {
  tokens.value = withToken(tokens.value, place, token)
}

function pickCondition(place: number, rule: FilterRule, condition: string) {
  const keepsValue = operandOf(props.column, condition) === operandOf(props.column, rule.condition)
  replace(place, keepsValue ? { ...rule, condition } : newRule(condition))
  void focusRule(place)
}

function add() {
  tokens.value = withRule(tokens.value, newRule())
  void focusRule(tokens.value.length - 1)
}

async function remove(place: number) {
  replace(place, null)
  const left = toTokens(fromTokens(tokens.value))
  tokens.value = left.length ? left : [newRule()]
  await focusRule(tokens.value.findLastIndex((token, index) => isRule(token) && index <= Math.max(place, 1)))
  for (const input of inputs.value ?? []) input.reset()
}

async function apply() {
  if (inputs.value!.map((input) => input.check()).includes(false)) {
    await nextTick()
    return root.value?.querySelector<HTMLElement>('[aria-invalid]')?.focus()
  }
  const isWaiting = (rule: FilterRule) =>
    rule.value === undefined && operandOf(props.column, rule.condition) !== 'none'
  const finished = tokens.value.map((token) => (isRule(token) && isWaiting(token) ? null : token))
  emit('apply', expandDays(fromTokens(finished), grid.columns.options.value))
}

function onEnter(event: KeyboardEvent) {
  if (isComposing(event) || !(event.target as Element).matches('input')) return
  event.preventDefault()
  void apply()
}
</script>

<template>
  <div ref="root" class="wn-excel-conditions" @keydown.enter="onEnter">
    <p class="wn-excel-title">{{ t('excelShowRows', { column: column.header }) }}</p>
    <div class="wn-excel-rules">
      <template v-for="(token, place) in tokens" :key="place">
        <div
          v-if="isRule(token)"
          class="wn-excel-rule"
          role="group"
          :aria-label="t('excelConditionNumber', { number: numbers[place] })"
          :data-place="place"
        >
          <MenuButton
            :label="ruleText.t('filterCondition')"
            :items="ruleText.conditionItems(column, token.condition)"
            :chosen="token.condition"
            @pick="pickCondition(place, token, $event)"
          />
          <RuleValueInput
            ref="inputs"
            :column
            :options="grid.columns.options.value"
            :condition="token.condition"
            :value="token.value"
            :suggest="(_, signal) => fetchValues(undefined, signal)"
            @change="replace(place, { ...token, value: $event })"
          />
          <IconButton
            class="wn-excel-remove"
            :label="t('excelRemoveCondition', { number: numbers[place] })"
            :icon="closeIcon"
            @click="remove(place)"
          />
        </div>
        <OperatorMenu
          v-else-if="isOperator(token)"
          :text="ruleText"
          :chosen="token"
          @pick="replace(place, $event)"
        />
        <span v-else>{{ token }}</span>
      </template>
      <ToolButton class="wn-excel-add" :icon="plusIcon" @click="add">
        {{ t('excelAddCondition') }}
      </ToolButton>
    </div>
    <MenuFooter :problem @apply="apply" @cancel="emit('close')" />
  </div>
</template>
