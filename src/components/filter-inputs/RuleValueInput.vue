<script setup lang="ts">
import type { Json } from '../../query/types'
import type { PickerMethods } from '../option-picker/types'
import { usePickerMethods } from '../option-picker/use-picker-methods'
import { isPicked } from './offered-conditions'
import type { RuleInputProps, RulePickerProps } from './rule-input-props'
import RulePicker from './RulePicker.vue'
import RuleTextInput from './RuleTextInput.vue'

defineProps<RuleInputProps & RulePickerProps>()
const emit = defineEmits<{ change: [value: Json | undefined] }>()

defineExpose<PickerMethods>(usePickerMethods())
</script>

<template>
  <RulePicker
    v-if="isPicked(column, condition)"
    ref="input"
    :key="column.field"
    v-bind="$props"
    @change="emit('change', $event)"
  />
  <RuleTextInput
    v-else
    ref="input"
    :column
    :options
    :condition
    :value
    :problem-id
    @change="emit('change', $event)"
  />
</template>
