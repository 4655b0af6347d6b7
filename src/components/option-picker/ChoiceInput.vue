<script setup lang="ts">
import { computed, onMounted, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { focusedNear } from '../../composables/dom'
import { useLocale } from '../../composables/use-locale'
import { useMessages } from '../../composables/use-messages'
import { pickerMessages } from '../../locale/en/options'
import { isComposing } from '../common/is-composing'
import AnchoredPopup from '../popup/AnchoredPopup.vue'
import ChoiceList from './ChoiceList.vue'
import { choiceFinder, choiceKey, type Choice } from './choices'
import type { PickerMethods, PickerProps } from './types'

defineOptions({ inheritAttrs: false })
const props = defineProps<
  PickerProps & {
    choices: readonly Choice[]
    chosen: readonly unknown[]
    /** What the input shows while nothing is typed. */
    text?: string
    /** The list stays open after a click, for the next one. */
    multiple?: boolean
    /** Lets any text be a value. It gives undefined for text that cannot be read. */
    parse?: (text: string) => unknown
    unreadable?: string
    /** What the list stands under, if not the input. */
    anchor?: HTMLElement
  }
>()
const emit = defineEmits<{
  /** `typed` is text that was left by Tab or a click elsewhere, and `entered` text followed by Enter. */
  choose: [value: unknown, how: 'listed' | 'entered' | 'typed']
}>()

const locale = useLocale(() => props.locale)
const t = useMessages(pickerMessages, locale)
const listId = useId()
const input = useTemplateRef<HTMLInputElement>('input')
const query = shallowRef(props.typed || undefined)
const isOpen = shallowRef(false)
const isRefused = shallowRef(false)
/** The line that the arrows have led to. */
const reached = shallowRef<number>()

const part = computed(() => query.value?.trim() ?? '')
const finder = computed(() => choiceFinder(props.choices, locale.value))
const matches = computed(() => (part.value ? finder.value(part.value) : props.choices))
const chosenKeys = computed(() => new Set(props.chosen.map(choiceKey)))
const active = computed(() => {
  const { length } = matches.value
  if (reached.value !== undefined && reached.value < length) return reached.value
  if (part.value) return length && !props.parse ? 0 : -1
  if (props.multiple || query.value !== undefined) return -1
  return matches.value.findIndex(({ value }) => chosenKeys.value.has(choiceKey(value)))
})
const notice = computed(() => {
  if (props.parse) return isRefused.value ? props.unreadable : undefined
  return matches.value.length ? undefined : t('optionNoMatches')
})
const hasList = computed(() => isOpen.value && !notice.value && matches.value.length > 0)
// Lines come and go as the list scrolls, so its width cannot come from them.
const longestLabel = computed(() =>
  props.choices.reduce((most, { label }) => Math.max(most, label.length), 0),
)
watch(isOpen, () => (reached.value = undefined))

const hasFocus = () => !!input.value && focusedNear(input.value) === input.value

function type(text: string | undefined) {
  query.value = text
  reached.value = undefined
  isRefused.value = false
  isOpen.value = text !== undefined
}
const reset = () => type(undefined)
// `v-model` waits for an input method to commit its text.
const shownText = computed({ get: () => query.value ?? props.text, set: type })

function pick({ value }: Choice) {
  reset()
  isOpen.value = !!props.multiple
  emit('choose', value, 'listed')
}

/** Takes the line or the text that the user has got to. False if that is no value. */
function settle(how: 'entered' | 'typed'): boolean {
  const line: Choice | undefined = matches.value[active.value]
  const isArrowed = reached.value !== undefined && !!line
  if (!isArrowed && (query.value === undefined || (props.multiple && !part.value))) return true
  const value = line ? line.value : part.value ? props.parse?.(part.value) : null
  isRefused.value = value === undefined
  if (isRefused.value) {
    isOpen.value = hasFocus()
    return false
  }
  const isToggle = isArrowed && !part.value && how === 'entered'
  // Several lines can be ticked in a row, so the list stays as it is.
  if (!isToggle || !props.multiple) reset()
  emit('choose', value, isToggle ? 'listed' : how)
  return true
}

function move(step: number) {
  const last = matches.value.length - 1
  const from = active.value
  if (!isOpen.value) isOpen.value = true
  else if (last < 0) return
  else if (Math.abs(step) > 1) reached.value = Math.max(0, Math.min(last, from + step))
  else reached.value = step > 0 ? (from < last ? from + 1 : 0) : from > 0 ? from - 1 : last
}

/** Whether the key is used up. */
function handleKey({ key, altKey }: KeyboardEvent): boolean {
  const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 }[key]
  if (altKey && key === 'ArrowUp') isOpen.value = false
  else if (step) move(step)
  else if (key === 'Tab') {
    if (props.multiple && !part.value) reached.value = undefined
    return !settle('typed')
  } else if (key === 'Enter') {
    if (reached.value !== undefined || part.value || (query.value !== undefined && !props.multiple))
      settle('entered')
    else {
      isOpen.value = false
      return false
    }
  } else if (key === 'Escape') {
    const wasShown = hasList.value || (isOpen.value && !!notice.value) || !!query.value
    reset()
    return wasShown && !props.open
  } else return false
  return true
}

function onKeydown(event: KeyboardEvent) {
  if (isComposing(event) || !handleKey(event)) return
  event.preventDefault()
  event.stopPropagation()
}

function onFocus() {
  if (query.value === undefined) input.value?.select()
  if (props.open || query.value) isOpen.value = true
}

function onBlur() {
  // Another window has the focus, and the user will come back to what is typed.
  if (hasFocus()) return
  if (!part.value) reached.value = undefined
  settle('typed')
  isOpen.value = false
}

function onClick() {
  if (query.value === undefined) input.value?.select()
  isOpen.value = true
}

onMounted(() => hasFocus() && onFocus())

defineExpose<PickerMethods>({
  focus: (): void => input.value?.focus(),
  type,
  reset,
  check: (): boolean => query.value === undefined || settle('typed'),
})
</script>

<template>
  <input
    ref="input"
    v-model="shownText"
    type="text"
    form=""
    role="combobox"
    autocomplete="off"
    spellcheck="false"
    aria-autocomplete="list"
    v-bind="$attrs"
    :aria-label="label"
    :aria-expanded="hasList"
    :aria-controls="hasList ? listId : undefined"
    :aria-activedescendant="hasList && active >= 0 ? `${listId}-${active}` : undefined"
    :aria-invalid="isRefused || !!$attrs['aria-invalid'] || undefined"
    @input.stop
    @change.stop
    @keydown="onKeydown"
    @focus="onFocus"
    @blur="onBlur"
    @click="onClick"
  />
  <AnchoredPopup
    v-if="input && (hasList || (isOpen && notice))"
    passive
    class="wn-choice-popup"
    :anchor="anchor ?? input"
    :style="{ '--_anchor-width': `${(anchor ?? input).offsetWidth}px`, '--_longest': `${longestLabel}ch` }"
    @mousedown.prevent.stop
    @pointerdown.stop
    @click.stop
    @dblclick.stop
    @close="isOpen = false"
  >
    <div v-if="notice" class="wn-choice-notice" role="alert">{{ notice }}</div>
    <ChoiceList
      v-else
      :id="listId"
      :choices="matches"
      :active
      :chosen-keys
      :aria-label="label"
      :aria-multiselectable="multiple || undefined"
      @pick="pick"
    />
  </AnchoredPopup>
</template>
