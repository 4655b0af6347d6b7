<script setup lang="ts">
import { computed, nextTick, onBeforeUnmount, onMounted, shallowRef, useId, useTemplateRef } from 'vue'
import { isComposing } from '../../components/common/is-composing'
import { isPicked } from '../../components/filter-inputs/offered-conditions'
import RuleValueInput from '../../components/filter-inputs/RuleValueInput.vue'
import { IconButton } from '../../components/icon/IconButton'
import MenuButton from '../../components/popup/MenuButton.vue'
import { operandOf } from '../../query/conditions'
import type { FilterRule } from '../../query/types'
import { useEditorContext, type RuleControl } from './context'
import type { DraftRule } from './draft-tree'
import { accentIcon, caseIcon } from './icons'
import NodeActions from './NodeActions.vue'
import NodeGrip from './NodeGrip.vue'
import { withColumn, withCondition } from './rule-edits'

const props = defineProps<{ node: DraftRule }>()
const emit = defineEmits<{ change: [rule: FilterRule] }>()

const { t, ruleText, subject, offered, controls, columnOf, nameOf, dormantText, problemOf, submit } =
  useEditorContext()
const element = useTemplateRef<HTMLElement>('element')
const input = useTemplateRef<InstanceType<typeof RuleValueInput>>('input')
const problemId = useId()

const rule = computed(() => props.node.rule)
const column = computed(() => columnOf(rule.value.field))
const name = computed(() => nameOf(props.node))
const dormant = computed(() => dormantText(rule.value))
const change = (part: Partial<FilterRule>) => emit('change', { ...rule.value, ...part })

const columnItems = computed(() => {
  const isOffered = offered.value.some(({ field }) => field === rule.value.field)
  const columns = isOffered ? offered.value : [...offered.value, column.value]
  return columns.map(({ field, header }) => ({ value: field, label: header }))
})
const conditionItems = computed(() => {
  const items = ruleText.conditionItems(column.value, rule.value.condition)
  const { dataType, options, multiple } = column.value
  if (dataType === 'boolean' || multiple || (options && items.some(({ value }) => value === 'in')))
    return items
  // There is no checklist here, so lists are typed.
  const lists = ['in', 'notIn']
  const listItems = lists.map((value) => ({ value, label: ruleText.conditionLabel(column.value, value) }))
  return [...items.filter(({ value }) => !lists.includes(value)), ...listItems]
})
const flags = computed(() => {
  const takesValue = operandOf(column.value, rule.value.condition) !== 'none'
  const isOption = column.value.options && isPicked(column.value, rule.value.condition)
  if (column.value.dataType !== 'string' || !takesValue || isOption) return []
  return [
    { label: t('advancedMatchCase'), icon: caseIcon, flag: 'ignoreCase', whenOn: false },
    { label: t('advancedIgnoreAccents'), icon: accentIcon, flag: 'ignoreAccents', whenOn: true },
  ] as const
})

const wasChecked = shallowRef(false)
const problem = computed(() => {
  const found = problemOf(rule.value)
  return found?.isUnfinished && !wasChecked.value ? undefined : found?.message
})

function focusValue(): boolean {
  const inputs = [...(element.value?.querySelectorAll('input') ?? [])]
  ;(inputs.find(({ value }) => !value) ?? inputs[0])?.focus()
  return inputs.length > 0
}

function pickColumn(field: string) {
  if (field !== rule.value.field) emit('change', withColumn(rule.value, column.value, columnOf(field)))
}

async function pickCondition(condition: string) {
  emit('change', withCondition(rule.value, column.value, condition))
  await nextTick()
  focusValue()
}

function onEnter(event: KeyboardEvent) {
  if (isComposing(event)) return
  // Otherwise it would submit a form around the editor, or press the button that gets the focus back.
  event.preventDefault()
  submit()
}

const control: RuleControl = {
  isReadable: () => input.value?.check() ?? true,
  check() {
    wasChecked.value = true
    return !problemOf(rule.value)
  },
  focusProblem: () => focusValue() || element.value?.querySelector<HTMLElement>('.wn-menu-button')?.focus(),
}
onMounted(() => controls.set(props.node.id, control))
onBeforeUnmount(() => controls.get(props.node.id) === control && controls.delete(props.node.id))
</script>

<template>
  <div
    ref="element"
    class="wn-advanced-rule"
    role="group"
    :aria-label="name"
    :aria-describedby="problem && problemId"
  >
    <NodeGrip :node :name />
    <div class="wn-advanced-fields">
      <MenuButton
        class="wn-advanced-choice"
        :data-part="`column-${node.id}`"
        :label="t('advancedColumn')"
        :items="columnItems"
        :chosen="rule.field"
        @pick="pickColumn"
      />
      <span v-if="dormant" class="wn-advanced-dormant">{{ dormant }}</span>
      <MenuButton
        v-if="!dormant"
        class="wn-advanced-choice"
        :label="ruleText.t('filterCondition')"
        :items="conditionItems"
        :chosen="rule.condition"
        @pick="pickCondition"
      />
      <span v-if="!dormant" class="wn-advanced-value">
        <RuleValueInput
          ref="input"
          class="wn-advanced-inputs"
          :column
          :options="subject().options"
          :condition="rule.condition"
          :value="rule.value"
          :suggest="subject().suggest"
          :problem-id="problem && problemId"
          @change="change({ value: $event })"
          @keydown.enter="onEnter"
        />
        <IconButton
          v-for="{ label, icon, flag, whenOn } in flags"
          :key="label"
          class="wn-advanced-flag"
          :label
          :icon
          :aria-pressed="rule[flag] === whenOn"
          @click="change({ [flag]: rule[flag] === whenOn ? undefined : whenOn })"
        />
      </span>
      <span v-if="problem" :id="problemId" class="wn-error wn-advanced-problem" role="alert">{{
        problem
      }}</span>
    </div>
    <NodeActions :node :name />
  </div>
</template>
