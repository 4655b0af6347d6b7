<script setup lang="ts">
import { computed, nextTick, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { focusedNear } from '../../composables/dom'
import { useMessages } from '../../composables/use-messages'
import { dayInputMessages } from '../../locale/en/day-input'
import { findCondition } from '../../query/conditions'
import { formatInput } from '../../query/format-input'
import { parseInput } from '../../query/input'
import { sameJson } from '../../query/json'
import type { Json } from '../../query/types'
import { isDay } from '../../query/whole-days'
import { withSeparators } from './compact-date'
import { inputAttributes } from './input-attributes'
import type { RuleInputProps } from './rule-input-props'
import { useRuleText } from './use-rule-text'
import { joinList, splitList } from './value-list'

const props = defineProps<RuleInputProps>()
/** Emitted for text that can be read, and never for other text. */
const emit = defineEmits<{ change: [value: Json | undefined] }>()

const { t, unreadable } = useRuleText(() => props.options)
const dayText = useMessages(
  dayInputMessages,
  computed(() => props.options.locale ?? 'en-US'),
)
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
/** One input for both would give no value until it had a time, and a day alone is a value. */
const hasTimeInputs = computed(() => props.column.dataType === 'dateTime' && operand.value !== 'list')
const fields = computed(() =>
  labels.value.flatMap((label) =>
    hasTimeInputs.value
      ? [
          { label, attributes: inputAttributes('date') },
          { label: dayText('filterTimeOfDay', { label }), attributes: inputAttributes('time') },
        ]
      : { label, attributes: inputAttributes(operand.value === 'list' ? 'string' : props.column.dataType) },
  ),
)
/** A date or time input cannot be handed a key, so a value that is begun elsewhere is finished as text. */
const isBegunAsText = shallowRef(false)
const isStandIn = (index: number): boolean => isBegunAsText.value && !index
const texts = shallowRef<string[]>([])
const error = shallowRef<string>()
const inputs = (): HTMLInputElement[] => [...(root.value?.querySelectorAll('input') ?? [])]

// The input is replaced when its type changes, and hands its focus on.
watch(isBegunAsText, async () => {
  const [replaced] = inputs()
  if (!replaced || replaced !== focusedNear(replaced)) return
  await nextTick()
  inputs()[0]?.focus()
})

/** What the native input would hold for this text: nothing, until it is whole. */
function nativeValue(text: string): string {
  const column = { ...props.column, dataType: props.column.dataType === 'time' ? 'time' : 'date' } as const
  const spelled = withSeparators(text, column.dataType, props.options.locale ?? 'en-US')
  return formatInput(parseInput(spelled, column, props.options), column, props.options)
}

let emitted: Json | undefined
function show(): void {
  const values = [props.value ?? []].flat() as Json[]
  const spelled = values.map((one) =>
    one === null
      ? ''
      : hasTimeInputs.value && isDay(one)
        ? `${one}T`
        : formatInput(one, props.column, props.options),
  )
  texts.value =
    operand.value === 'list'
      ? [joinList(spelled)]
      : spelled.flatMap((text) => (hasTimeInputs.value ? text.split('T') : text))
  isBegunAsText.value = false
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

/** Null for an input that is empty, and undefined for one that cannot be read. */
function typedValues(): (Json | undefined)[] {
  const parse = (text: string) => parseInput(text, props.column, props.options)
  const typed = inputs().map(({ value }, index) => (isStandIn(index) ? nativeValue(value) : value))
  if (operand.value === 'list') return splitList(typed[0]).map(parse)
  // Spaces around a text cannot be seen, and a phone's keyboard adds one after each word.
  if (!hasTimeInputs.value) return typed.map((text) => parse(text.trim()))
  return labels.value.map((_, index) => {
    const [date, time] = typed.slice(index * 2)
    return date && time ? parse(`${date}T${time}`) : date || null
  })
}

function read(): void {
  texts.value = inputs().map((input) => input.value)
  const values = typedValues()
  const isWaiting = !values.length || (operand.value !== 'list' && values.includes(null))
  const value = isWaiting ? undefined : ((operand.value === 'single' ? values[0] : values) as Json)
  error.value = values.includes(undefined)
    ? unreadable(props.column)
    : value === undefined
      ? undefined
      : info.value?.validate?.(value)
  if (!error.value) emit('change', (emitted = value))
}

/** `v-model` sends one more event when an input method commits its text. */
function onInput(event: Event): void {
  if (!(event as InputEvent).isComposing) read()
}

defineExpose({
  focus: (): void => inputs()[0]?.focus(),
  /** Drops what was typed, and shows `value`. */
  reset: show,
  /** Enters text as if it were typed. */
  async type(text: string): Promise<void> {
    if (inputs()[0]?.type !== 'text') {
      if (!/\d/.test(text)) return
      isBegunAsText.value = true
      await nextTick()
    }
    const [input] = inputs()
    if (!input) return
    input.value = text
    read()
  },
  /** Whether what is typed is a whole value, or nothing at all. If not, a message says why. */
  check(): boolean {
    const filled = typedValues().filter((value) => value !== null)
    const unfinished = inputs().find(({ value, validity }, index) =>
      isStandIn(index) ? value && !nativeValue(value) : validity.badInput,
    )
    const lacksDay = hasTimeInputs.value && !filled.length && texts.value.some(Boolean)
    if (unfinished?.type === 'time') error.value = t('inputNotTime')
    else if (unfinished || lacksDay) error.value = unreadable(props.column)
    else if (operand.value === 'range' && filled.length === 1) error.value ??= t('inputBothEnds')
    return !error.value
  },
})
</script>

<template>
  <span
    v-if="labels.length"
    ref="root"
    class="wn-rule-value"
    :data-with-time="hasTimeInputs ? '' : undefined"
  >
    <input
      v-for="({ label, attributes }, index) in fields"
      :key="isStandIn(index) ? 'text' : index"
      v-bind="isStandIn(index) ? inputAttributes() : attributes"
      v-model="texts[index]"
      form=""
      class="wn-input wn-rule-input"
      :placeholder="label"
      :aria-label="label"
      :aria-invalid="!!(error || problemId) || undefined"
      :aria-describedby="error ? errorId : problemId"
      @input.stop="onInput"
      @change.stop
    />
    <span v-if="error" :id="errorId" class="wn-error wn-rule-error" role="alert">{{ error }}</span>
  </span>
</template>
