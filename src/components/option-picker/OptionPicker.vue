<script setup lang="ts">
import { computed } from 'vue'
import { useLocale } from '../../composables/use-locale'
import { useMessages } from '../../composables/use-messages'
import { pickerMessages } from '../../locale/en/options'
import { chevronDownIcon } from '../icon/tool-paths'
import { WnIcon } from '../icon/WnIcon'
import ChoiceInput from './ChoiceInput.vue'
import { choiceKey, type Choice } from './choices'
import type { PickerMethods, PickerProps } from './types'
import { usePickerMethods } from './use-picker-methods'

defineOptions({ inheritAttrs: false })
const props = defineProps<
  PickerProps & {
    modelValue: unknown
    options: readonly Choice[]
    /** Lists a choice that gives null. */
    blank?: boolean
  }
>()
const emit = defineEmits<{
  'update:modelValue': [value: unknown]
  /** Follows the update, when a click or Enter has caused it. */
  pick: [value: unknown]
}>()

const t = useMessages(
  pickerMessages,
  useLocale(() => props.locale),
)
const key = computed(() => choiceKey(props.modelValue))
const listed = computed(() => props.options.find(({ value }) => choiceKey(value) === key.value))
const choices = computed(() => [
  ...(props.blank ? [{ value: null, label: t('optionBlank') }] : []),
  ...(key.value && !listed.value ? [{ value: props.modelValue, label: key.value }] : []),
  ...props.options,
])

function choose(value: unknown, how: string) {
  if (choiceKey(value) !== key.value) emit('update:modelValue', value)
  if (how !== 'typed') emit('pick', value)
}

defineExpose<PickerMethods>(usePickerMethods())
</script>

<template>
  <span class="wn-option-picker">
    <ChoiceInput
      ref="input"
      class="wn-input"
      v-bind="{ label, locale, typed, open, ...$attrs }"
      :choices
      :chosen="[modelValue]"
      :text="listed?.label ?? key"
      @choose="choose"
    />
    <WnIcon :path="chevronDownIcon" />
  </span>
</template>
