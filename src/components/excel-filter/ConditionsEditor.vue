<script setup lang="ts">
import { computed, nextTick, onMounted, shallowRef, useTemplateRef } from 'vue'
import type { GridColumn } from '../../composables/grid/column-types'
import { conditionsFor, findCondition } from '../../query/conditions'
import type { FilterGroup, FilterRule } from '../../query/types'
import RuleValueInput from '../filter-inputs/RuleValueInput.vue'
import { fromTokens, isRule, toTokens, type Token } from '../filter-row/tokens'
import { closeIcon } from '../icon/paths'
import { plusIcon } from '../icon/tool-paths'
import { WnIcon } from '../icon/WnIcon'
import MenuButton from '../popup/MenuButton.vue'
import { tabStops } from '../popup/tab-stops'
import MenuFooter from './MenuFooter.vue'
import { useMenuContext } from './use-menu-context'

const props = defineProps<{
  column: GridColumn
  /** The condition that was picked from the menu. Without one, the filter is shown as it is. */
  condition: string | undefined
  problem: string | undefined
}>()
const emit = defineEmits<{ apply: [filter: FilterGroup]; close: [] }>()

const { grid, t, ruleText } = useMenuContext()
const operandOf = (name: string) => findCondition(props.column, name)?.operand
const newRule = (name = conditionsFor(props.column)[0]?.name ?? 'in') =>
  grid.filtering.makeRule(props.column, name)
const withRule = (line: Token[], rule: FilterRule): Token[] => (line.length ? [...line, 'and', rule] : [rule])

function firstTokens(): Token[] {
  const { condition } = props
  const stored = toTokens(grid.filtering.columnFilter(props.column.field))
  const rules = stored.filter(isRule)
  if (!condition) return rules.length ? stored : [newRule()]
  if (rules.some((rule) => rule.condition === condition)) return stored
  // A condition takes the place of a checklist's ticks, and joins other conditions.
  return withRule(
    rules.every((rule) => operandOf(rule.condition) === 'list') ? [] : stored,
    newRule(condition),
  )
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
  tokens.value = tokens.value.map((other, index) => (index === place ? token : other))
}

function pickCondition(place: number, rule: FilterRule, condition: string) {
  const keepsValue = operandOf(condition) === operandOf(rule.condition)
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
  const isWaiting = (rule: FilterRule) => rule.value === undefined && operandOf(rule.condition) !== 'none'
  emit('apply', fromTokens(tokens.value.map((token) => (isRule(token) && isWaiting(token) ? null : token))))
}

function onEnter(event: KeyboardEvent) {
  if (event.isComposing || !(event.target instanceof HTMLInputElement)) return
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
            @change="replace(place, { ...token, value: $event })"
          />
          <button
            type="button"
            class="wn-button wn-excel-remove"
            data-variant="icon"
            :aria-label="t('excelRemoveCondition', { number: numbers[place] })"
            @click="remove(place)"
          >
            <WnIcon :path="closeIcon" />
          </button>
        </div>
        <MenuButton
          v-else-if="token === 'and' || token === 'or'"
          data-variant="quiet"
          :label="ruleText.t('filterOperator')"
          :items="ruleText.operatorItems()"
          :chosen="token"
          @pick="replace(place, $event)"
        />
        <span v-else>{{ token }}</span>
      </template>
      <button type="button" class="wn-button wn-excel-add" data-variant="quiet" @click="add">
        <WnIcon :path="plusIcon" />
        {{ t('excelAddCondition') }}
      </button>
    </div>
    <MenuFooter :problem @apply="apply" @cancel="emit('close')" />
  </div>
</template>
