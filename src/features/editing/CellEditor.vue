<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue'
import { isComposing } from '../../components/common/is-composing'
import { SlotContent } from '../../components/common/SlotContent'
import { withSeparators } from '../../components/filter-inputs/compact-date'
import { inputAttributes } from '../../components/filter-inputs/input-attributes'
import { useRuleText } from '../../components/filter-inputs/use-rule-text'
import AnchoredPopup from '../../components/popup/AnchoredPopup.vue'
import { focusedNear } from '../../composables/dom'
import { useMessages } from '../../composables/use-messages'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { consume } from '../../grid-core/keys'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { gridToolMessages } from '../../locale/en/grid-tools'
import { parseInput } from '../../query/input'
import { useEditing } from './context'
import { isPicked } from './picked-cell'
import PickerEditor from './PickerEditor.vue'
import type { EditorSlotProps } from './types'

const props = defineProps<{ column: GridColumn; row: object }>()

const { editor, focus, columns, viewport, sections, locale, t } = useEditing()
const toolText = useMessages(gridToolMessages, locale)
const actions = editor.actions!
const { unreadable } = useRuleText(() => columns.options.value)
const root = useTemplateRef<HTMLElement>('root')
const input = useTemplateRef<HTMLInputElement>('input')
const picker = useTemplateRef<{ check(): boolean }>('picker')
const errorId = useId()
// The last render of a closing editor comes after its draft is gone.
const draft = computed<NonNullable<typeof editor.cell.value>>((before) => editor.cell.value ?? before!)
// Decided once: another element in the middle of typing would lose the focus.
const isMultiline = /[\r\n]/.test(actions.openingText())
// A date input cannot be handed the key that opened it, so a date that is begun by typing is entered as text.
const isBegunByTyping = !!draft.value.text && !/^\d+[-:]\d\d/.test(draft.value.text)
const attributes = computed(() => inputAttributes(isBegunByTyping ? 'string' : props.column.dataType))
if (props.column.dataType === 'boolean' && draft.value.text && !isPicked(props.column))
  draft.value.text = choiceFor(draft.value.text)

// For `v-model`: `:value` writes the attribute too, and then Firefox empties the rest of a half-typed date.
const text = computed({
  get: () => draft.value.text ?? actions.openingText(),
  set: (typed) => (draft.value.text = typed),
})

/** The choice that a typed letter stands for, in the grid's language or as data spells it. */
function choiceFor(typed: string): string | undefined {
  const startsLabel = (choice: boolean) =>
    t(choice ? 'gridTrue' : 'gridFalse')
      .toLowerCase()
      .startsWith(typed.toLowerCase())
  const choice = [true, false].find(startsLabel) ?? parseInput(typed, props.column, columns.options.value)
  return choice == null ? undefined : String(choice)
}

const label = computed(() => toolText('gridEditCell', { column: props.column.header }))
const validity = computed(() => ({
  'aria-invalid': !!draft.value.error || undefined,
  'aria-describedby': draft.value.error && errorId,
}))
const control = computed(() => ({
  class: 'wn-input wn-grid-editor-input',
  // It belongs to no form around the grid, whose validation it would otherwise take part in.
  form: '',
  'aria-label': label.value,
  ...validity.value,
  onInput: read,
}))

function read() {
  const { value: typed, validity: state } = input.value!
  const spelled = isBegunByTyping ? withSeparators(typed, props.column.dataType, locale.value) : typed
  const value = state.badInput ? undefined : parseInput(spelled, props.column, columns.options.value)
  Object.assign(
    draft.value,
    value === undefined ? { unreadable: unreadable(props.column) } : { value, unreadable: undefined },
    { text: typed, error: undefined },
  )
}

const opened = draft.value
onMounted(() => {
  if (root.value?.parentElement === focusedNear(root.value)) void focus.resume()
  if (opened.selection) input.value?.setSelectionRange(...opened.selection)
  else if (opened.text === undefined) input.value?.select?.()
  if (opened.text !== undefined && input.value && !opened.error && !opened.unreadable) read()
})
onBeforeUnmount(() => {
  const { selectionStart, selectionEnd = null, selectionDirection } = input.value ?? {}
  if (selectionStart != null)
    opened.selection = [selectionStart, selectionEnd, selectionDirection ?? undefined]
})

/** A native date input tells of a half-typed date only when asked. */
function noticeBadInput() {
  if (input.value?.validity.badInput || (input.value && draft.value.unreadable)) read()
}

function close(isKept: boolean) {
  if (isKept) actions.finishRow()
  else actions.cancel()
  void focus.resume()
}

function moveOn(step: 1 | -1) {
  const from = focus.active.value
  const { length } = viewport.places.value.all
  if (!actions.finishCell()) return
  // The next editable cell is in this row or the next, unless rows there are deleted or not loaded.
  for (let distance = 1; distance <= 20 * length; distance++) {
    const position = from.index * length + from.column + step * distance
    const place: CellPlace = {
      section: from.section,
      index: Math.floor(position / length),
      column: position % length,
    }
    if (position < 0 || place.index >= sections.counts.value[from.section]) break
    if (actions.canEdit(place)) return void actions.start(place)
  }
  close(true)
}

function onKeydown(event: KeyboardEvent) {
  if (event.defaultPrevented || !/^(Enter|Escape|Tab)$/.test(event.key)) return
  const isInTextArea = (event.composedPath()[0] as Element).localName === 'textarea'
  const isNewLine = event.key === 'Enter' && event.shiftKey && isInTextArea
  if (isComposing(event) || isNewLine) return event.stopPropagation()
  consume(event)
  noticeBadInput()
  if (event.key !== 'Escape' && picker.value?.check() === false) return
  if (event.key === 'Tab') moveOn(event.shiftKey ? -1 : 1)
  else close(event.key === 'Enter')
}

const setValue = (value: unknown): void =>
  void Object.assign(draft.value, { value, text: undefined, error: undefined })

const scope = computed((): EditorSlotProps<object> => ({
  value: draft.value.value,
  row: props.row,
  column: props.column,
  error: draft.value.error,
  setValue,
  commit: () => close(true),
  cancel: () => close(false),
}))
</script>

<template>
  <div ref="root" class="wn-grid-editor" @keydown="onKeydown" @focusout="noticeBadInput">
    <SlotContent v-if="column.slot('editor')" :content="column.slot('editor')" :scope />
    <PickerEditor
      v-else-if="isPicked(column)"
      ref="picker"
      v-bind="{ column, row, draft, label, ...validity }"
      @change="setValue"
      @key="onKeydown"
      @done="editor.row.value?.isWholeRow || close(true)"
    />
    <select v-else-if="column.dataType === 'boolean'" ref="input" :value="text" v-bind="control">
      <option value="" />
      <option value="true">{{ t('gridTrue') }}</option>
      <option value="false">{{ t('gridFalse') }}</option>
    </select>
    <textarea v-else-if="isMultiline" ref="input" :value="text" v-bind="control" />
    <input v-else ref="input" v-model="text" v-bind="{ ...attributes, ...control }" />
    <AnchoredPopup
      v-if="draft.error && root"
      :id="errorId"
      :anchor="root.querySelector<HTMLElement>('.wn-grid-editor-chips') ?? root"
      passive
      class="wn-grid-editor-error"
      role="alert"
    >
      {{ draft.error }}
    </AnchoredPopup>
  </div>
</template>
