<script setup lang="ts">
import { nextTick, shallowRef, useTemplateRef, watch } from 'vue'
import { focusedNear } from '../../composables/dom'
import { useOnDemand } from '../../composables/use-on-demand'
import type { Json } from '../../query/types'
import type { PickerMethods } from '../option-picker/types'
import { usePickerMethods } from '../option-picker/use-picker-methods'
import type { RuleInputProps, RulePickerProps } from './rule-input-props'
import { useRuleText } from './use-rule-text'

const props = defineProps<RuleInputProps & RulePickerProps>()
const emit = defineEmits<{ change: [value: Json | undefined] }>()

const { t } = useRuleText(() => props.options)
const RuleChoices = useOnDemand(() => import('./RuleChoices.vue'))
const picker = usePickerMethods()

// A plain input stands in while the picker loads, so that neither the focus nor a key is lost.
const standIn = useTemplateRef<HTMLInputElement>('standIn')
const early = shallowRef('')
watch(RuleChoices, async () => {
  const hadFocus = standIn.value && focusedNear(standIn.value) === standIn.value
  await nextTick()
  if (early.value) picker.type(early.value)
  if (hadFocus) picker.focus()
})

defineExpose<PickerMethods>({
  focus: (): void => (standIn.value ?? picker).focus(),
  type: (text): void => (standIn.value ? void (early.value = text) : picker.type(text)),
  reset: (): void => (standIn.value ? void (early.value = '') : picker.reset()),
  check: (): boolean => (standIn.value ? !early.value : picker.check()),
})
</script>

<template>
  <span class="wn-rule-value" data-picked="">
    <RuleChoices v-if="RuleChoices" ref="input" v-bind="$props" @change="emit('change', $event)" />
    <input
      v-else
      ref="standIn"
      v-model="early"
      form=""
      class="wn-input wn-rule-input"
      :aria-label="t('filterValue')"
      @input.stop
      @change.stop
    />
  </span>
</template>
