<script setup lang="ts">
import { computed, useTemplateRef } from 'vue'
import { useRuleText } from '../../components/filter-inputs/use-rule-text'
import MultiPicker from '../../components/option-picker/MultiPicker.vue'
import OptionPicker from '../../components/option-picker/OptionPicker.vue'
import type { PickerMethods } from '../../components/option-picker/types'
import AnchoredPopup from '../../components/popup/AnchoredPopup.vue'
import { focusedNear } from '../../composables/dom'
import type { GridColumn } from '../../grid-core/columns/column-types'
import { parseInput } from '../../query/input'
import { itemsOf } from '../../query/items'
import { useEditing } from './context'
import { itemText, usedItems } from './picked-cell'
import type { CellDraft } from './use-editor'

defineOptions({ inheritAttrs: false })
const props = defineProps<{ column: GridColumn; row: object; draft: CellDraft; label: string }>()
const emit = defineEmits<{ change: [value: unknown]; done: []; key: [event: KeyboardEvent] }>()

const { columns, locale } = useEditing()
const { unreadable } = useRuleText(() => columns.options.value)
const edge = useTemplateRef<HTMLElement>('edge')
const picker = useTemplateRef<PickerMethods>('picker')

const shared = computed(() => ({
  label: props.label,
  locale: locale.value,
  typed: props.draft.text,
  open: true,
  form: '',
  'onUpdate:modelValue': (value: unknown) => emit('change', value),
}))
const suggestions = computed(() => (props.column.options ? undefined : usedItems(columns, props.column)))
const parse = (text: string) => parseInput(text, props.column, columns.options.value) ?? undefined
const format = (value: unknown) => itemText(columns, props.column, value, props.row)

/** The popup is drawn after the grid has looked in the cell for a control to focus. */
function takeFocus() {
  if (edge.value?.closest('.wn-grid-cell')?.contains(focusedNear(edge.value))) picker.value?.focus()
}

defineExpose({ check: (): boolean => picker.value?.check() ?? true })
</script>

<template>
  <template v-if="column.multiple">
    <span ref="edge" class="wn-grid-editor-edge" />
    <AnchoredPopup
      v-if="edge"
      passive
      :anchor="edge"
      class="wn-grid-editor-chips"
      :style="{ '--_cell-width': `${edge.offsetWidth}px` }"
      @vue:mounted="takeFocus"
      @focus="picker?.focus()"
    >
      <!-- A popup keeps Tab and Escape to itself, and here they are the cell's. -->
      <div @keydown="emit('key', $event)">
        <MultiPicker
          ref="picker"
          v-bind="{ ...$attrs, ...shared, suggestions, parse, format }"
          :model-value="itemsOf(draft.value)"
          :options="column.options"
          :unreadable="unreadable(column)"
        />
      </div>
    </AnchoredPopup>
  </template>
  <OptionPicker
    v-else
    ref="picker"
    v-bind="{ ...$attrs, ...shared }"
    class="wn-grid-editor-input"
    blank
    :model-value="draft.value"
    :options="column.options ?? []"
    @pick="emit('done')"
  />
</template>
