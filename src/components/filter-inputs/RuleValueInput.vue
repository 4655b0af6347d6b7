<script setup lang="ts">
import { computed, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { findCondition } from '../../query/conditions'
import { formatInput, parseInput } from '../../query/input'
import { sameJson } from '../../query/json'
import type { Json, QueryColumn, QueryOptions } from '../../query/types'
import { inputAttributes } from './input-attributes'
import { useRuleText } from './use-rule-text'
import { joinList, splitList } from './value-list'

const props = defineProps<{
  column: QueryColumn<object>
  options: QueryOptions<object>
  condition: string
  /** Undefined while the rule waits for its value. */
  value: Json | undefined
  /** The id of a message, drawn elsewhere, that says what is wrong with the rule. */
  problemId?: string
}>()
/** Emitted for text that can be read, and never for other text. */
const emit = defineEmits<{ change: [value: Json | undefined] }>()

const { t, unreadable } = useRuleText(() => props.options)
const errorId = useId()
const root = useTemplateRef<HTMLElement>('root')
const info = computed(() => findCondition(props.column, props.condition))
const operand = computed(() => info.value?.operand ?? 'single')
const labels = computed(
  () =>
    ({
      none: [],
      single: [t('filterValue')],
      range: [t('filterFrom'), t('filterTo')],
      list: [t('filterList')],
    })[operand.value],
)
const texts = shallowRef<string[]>([])
const error = shallowRef<string>()
const inputs = (): HTMLInputElement[] => [...(root.value?.querySelectorAll('input') ?? [])]

let emitted: Json | undefined
function show(): void {
  const values = [props.value ?? []].flat() as Json[]
  const spelled = values.map((one) => (one === null ? '' : formatInput(one, props.column, props.options)))
  texts.value = operand.value === 'list' ? [joinList(spelled)] : spelled
  emitted = props.value
  error.value = undefined
}
watch([operand, () => props.column.field, () => props.column.dataType, () => props.options.locale], show, {
  immediate: true,
})
watch(
  () => props.value,
  (value) => sameJson(value, emitted) || show(),
)
// What one condition refuses, another may take; and a message on show follows the language.
watch([() => props.condition, () => unreadable(props.column)], () => error.value && read(), { flush: 'post' })

function read(): void {
  texts.value = inputs().map((input) => input.value)
  const parts = operand.value === 'list' ? splitList(texts.value[0]) : texts.value
  const values = parts.map((text) => parseInput(text, props.column, props.options))
  const isWaiting = !values.length || (operand.value !== 'list' && values.includes(null))
  const value = isWaiting ? undefined : ((operand.value === 'single' ? values[0] : values) as Json)
  error.value = values.includes(undefined)
    ? unreadable(props.column)
    : value === undefined
      ? undefined
      : info.value?.validate?.(value)
  if (!error.value) emit('change', (emitted = value))
}

defineExpose({
  focus: (): void => inputs()[0]?.focus(),
  /** Drops what was typed, and shows `value`. */
  reset: show,
  /** Enters text as if it were typed. */
  type(text: string): void {
    const [input] = inputs()
    if (input?.type !== 'text') return
    input.value = text
    read()
  },
  /** Whether what is typed is a whole value, or nothing at all. If not, a message says why. */
  check(): boolean {
    const filled = inputs().filter((input) => input.value.trim())
    if (inputs().some((input) => input.validity.badInput)) error.value = unreadable(props.column)
    else if (operand.value === 'range' && filled.length === 1) error.value ??= t('inputBothEnds')
    return !error.value
  },
})
</script>

<template>
  <span v-if="labels.length" ref="root" class="wn-rule-value">
    <input
      v-for="(label, index) in labels"
      :key="index"
      v-bind="inputAttributes(operand === 'list' ? 'string' : column.dataType)"
      class="wn-input wn-rule-input"
      :value="texts[index] ?? ''"
      :placeholder="label"
      :aria-label="label"
      :aria-invalid="!!(error || problemId) || undefined"
      :aria-describedby="error ? errorId : problemId"
      @input="read"
    />
    <span v-if="error" :id="errorId" class="wn-error wn-rule-error" role="alert">{{ error }}</span>
  </span>
</template>
