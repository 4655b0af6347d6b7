<script setup lang="ts">
import { computed, nextTick, useTemplateRef } from 'vue'
import { inlineStep, isRtl } from '../../composables/direction'
import { useAnnouncer } from '../../composables/use-announcer'
import { useLocale } from '../../composables/use-locale'
import { useMessages } from '../../composables/use-messages'
import { chipMessages } from '../../locale/en/chips'
import { pickerMessages } from '../../locale/en/options'
import WnChip from '../chip/WnChip.vue'
import type { WnChipsAreaMethods } from '../chips-area/types'
import WnChipsArea from '../chips-area/WnChipsArea.vue'
import { isComposing } from '../common/is-composing'
import ChoiceInput from './ChoiceInput.vue'
import { choiceKey, type Choice } from './choices'
import type { PickerMethods, PickerProps } from './types'
import { usePickerMethods } from './use-picker-methods'

defineOptions({ inheritAttrs: false })
const props = defineProps<
  PickerProps & {
    modelValue: readonly unknown[]
    /** Without them, any text is a value. */
    options?: readonly Choice[]
    suggestions?: readonly Choice[]
    /** Reads free text, and gives undefined if it cannot. */
    parse?: (text: string) => unknown
    /** What to say then. */
    unreadable?: string
    /** The text of a value that is not listed. */
    format?: (value: unknown) => string
    placeholder?: string
  }
>()
const emit = defineEmits<{ 'update:modelValue': [values: unknown[]] }>()

const t = useMessages(
  { ...chipMessages, ...pickerMessages },
  useLocale(() => props.locale),
)
const { text: announcement, say } = useAnnouncer()
const root = useTemplateRef<HTMLElement>('root')
const area = useTemplateRef<WnChipsAreaMethods>('area')
const methods = usePickerMethods()

const choices = computed(() => props.options ?? props.suggestions ?? [])
const labels = computed(() => new Map(choices.value.map(({ value, label }) => [choiceKey(value), label])))
const labelOf = (value: unknown) =>
  labels.value.get(choiceKey(value)) ?? props.format?.(value) ?? (choiceKey(value) || t('optionBlank'))
/** A value that the list repeats has one chip. */
const chips = computed(() => new Map(props.modelValue.map((value) => [choiceKey(value), labelOf(value)])))
/** A checklist can write thousands of values, and the earlier ones are then only counted. */
const mostChips = 100
const asTyped = (text: string) => text

function remove(key: string) {
  say(t('chipRemoved', { label: chips.value.get(key) ?? key }))
  emit(
    'update:modelValue',
    props.modelValue.filter((value) => choiceKey(value) !== key),
  )
}

function scrollToEnd() {
  const box = root.value
  if (!box) return
  box.scrollLeft = box.scrollWidth * (isRtl(box) ? -1 : 1)
  box.scrollTop = box.scrollHeight
}

function choose(value: unknown, how: string) {
  if (!chips.value.has(choiceKey(value))) {
    say(t('optionAdded', { label: labelOf(value) }))
    emit('update:modelValue', [...props.modelValue, value])
    void nextTick(scrollToEnd)
  } else if (how === 'listed') remove(choiceKey(value))
}

function removeChip(key: string) {
  // The focus must not fall to the page meanwhile, which would end an edit.
  methods.focus()
  remove(key)
}

/** From the start of the input, Backspace and the arrow reach the last chip. */
function onInputKeydown(event: KeyboardEvent) {
  const input = event.target as HTMLInputElement
  const last = [...chips.value.keys()].at(-1)
  if (last === undefined || input.selectionEnd || isComposing(event)) return
  // A key that is held to clear the text stops there.
  if (event.key === 'Backspace' && !input.value && !event.repeat) remove(last)
  else if (inlineStep(event.key, isRtl(input)) < 0) area.value?.focus(last)
  else return
  event.preventDefault()
  event.stopPropagation()
}

/** Tab moves on from the chips to the input, and a key that the chips have used goes no further. */
function onKeydown(event: KeyboardEvent) {
  const isOnChip = !(event.target as Element).matches('input')
  if (isOnChip && event.key === 'Tab' && !event.shiftKey) {
    event.preventDefault()
    methods.focus()
  }
  if (event.defaultPrevented) event.stopPropagation()
}

function onMousedown(event: MouseEvent) {
  if ((event.target as Element).closest('.wn-chip, input')) return
  event.preventDefault()
  methods.focus()
}

defineExpose<PickerMethods>(methods)
</script>

<template>
  <div
    ref="root"
    class="wn-input wn-multi-picker"
    :class="$attrs.class"
    @keydown="onKeydown"
    @mousedown="onMousedown"
  >
    <span v-if="chips.size > mostChips" class="wn-badge">+{{ chips.size - mostChips }}</span>
    <WnChipsArea ref="area" display-density="compact" :aria-label="label">
      <WnChip
        v-for="[key, text] in [...chips].slice(-mostChips)"
        :id="key"
        :key
        removable
        @remove="removeChip(key)"
        >{{ text }}</WnChip
      >
      <template #append>
        <ChoiceInput
          ref="input"
          v-bind="{ label, locale, typed, open, unreadable, ...$attrs, class: 'wn-multi-picker-input' }"
          multiple
          :choices
          :chosen="modelValue"
          :parse="options ? undefined : (parse ?? asTyped)"
          :placeholder="chips.size ? undefined : placeholder"
          :anchor="root ?? undefined"
          @choose="choose"
          @keydown="onInputKeydown"
        />
      </template>
    </WnChipsArea>
    <span class="wn-visually-hidden" aria-live="polite">{{ announcement }}</span>
  </div>
</template>
