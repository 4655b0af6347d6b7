<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue'
import { operandOf } from '../../query/conditions'
import { createFormatter } from '../../query/format'
import { parseInput } from '../../query/input'
import { textComparer } from '../../query/text'
import type { Json } from '../../query/types'
import { spell, typeReader } from '../../query/values'
import MultiPicker from '../option-picker/MultiPicker.vue'
import OptionPicker from '../option-picker/OptionPicker.vue'
import type { PickerMethods } from '../option-picker/types'
import { usePickerMethods } from '../option-picker/use-picker-methods'
import type { RuleInputProps, RulePickerProps } from './rule-input-props'
import { useRuleText } from './use-rule-text'

const props = defineProps<RuleInputProps & RulePickerProps>()
const emit = defineEmits<{ change: [value: Json | undefined] }>()

const { t, unreadable } = useRuleText(() => props.options)
const isList = computed(() => operandOf(props.column, props.condition) === 'list')
const formatter = computed(() => createFormatter(props.column, props.options))
const format = (value: unknown) => (value === null ? t('filterBlanks') : formatter.value(value))
const parse = (text: string) => parseInput(text, props.column, props.options) ?? undefined

/** In the order of their labels, and with their values as a tree spells them. */
const lookup = computed(() => {
  const { options, dataType = 'string' } = props.column
  const read = typeReader(dataType, props.options.timeZone)
  const compare = textComparer(props.options.locale)
  return options
    ?.flatMap(({ value, label }) => {
      const typed = read(value)
      return typed === null ? [] : { value: spell(typed, dataType), label }
    })
    .sort((a, b) => compare(a.label, b.label))
})
const withBlanks = computed(() =>
  lookup.value && props.condition !== 'hasAll'
    ? [...lookup.value, { value: null, label: t('filterBlanks') }]
    : lookup.value,
)

const tags = shallowRef<readonly Json[]>([])
const suggestions = computed(() =>
  tags.value.flatMap((value) => (value === null ? [] : { value, label: format(value) })),
)
watch(
  () => !props.column.options,
  (isFree, _, onCleanup) => {
    const controller = new AbortController()
    onCleanup(() => controller.abort())
    if (!isFree) return
    // A source need not be able to list its values, and tags can be typed without them.
    props.suggest?.(props.column.field, controller.signal).then(
      ({ values }) => (tags.value = values),
      () => {},
    )
  },
  { immediate: true },
)

const shared = computed(() => ({
  label: t('filterValue'),
  placeholder: t('filterValue'),
  locale: props.options.locale,
  open: props.open,
  'aria-invalid': !!props.problemId || undefined,
  'aria-describedby': props.problemId,
}))

defineExpose<PickerMethods>(usePickerMethods())
</script>

<template>
  <MultiPicker
    v-if="isList"
    ref="input"
    v-bind="shared"
    :model-value="Array.isArray(value) ? value : []"
    :options="withBlanks"
    :suggestions
    :parse
    :format
    :unreadable="unreadable(column)"
    @update:model-value="emit('change', $event.length ? ($event as Json[]) : undefined)"
  />
  <OptionPicker
    v-else
    ref="input"
    v-bind="shared"
    :model-value="value"
    :options="lookup ?? []"
    @update:model-value="emit('change', ($event ?? undefined) as Json | undefined)"
  />
</template>
