<script setup lang="ts">
import { getCurrentInstance, shallowRef, toValue, useAttrs, useId, watch, type VNode } from 'vue'
import { isAllowed } from '../../composables/cancellable'
import { useConfig } from '../../composables/config'
import { useMessages } from '../../composables/use-messages'
import { chipMessages } from '../../locale/en/chips'
import { checkIcon, closeIcon } from '../icon/paths'
import { WnIcon } from '../icon/WnIcon'
import { cssLength } from './css-length'
import type { WnChipEmits, WnChipProps } from './types'

defineOptions({ inheritAttrs: false })
const props = withDefaults(defineProps<WnChipProps>(), { selected: undefined })
const emit = defineEmits<WnChipEmits>()
defineSlots<Partial<Record<'default' | 'prefix' | 'suffix' | 'select-icon' | 'remove-icon', () => VNode[]>>>()

const instance = getCurrentInstance()!
const attrs = useAttrs()
const config = useConfig()
const t = useMessages(chipMessages)
const uid = useId()
const action = shallowRef<HTMLElement>()
const isSelected = shallowRef(!!props.selected)
watch(
  () => props.selected,
  (selected) => (isSelected.value = !!selected),
)

const isButton = () => props.selectable || !!instance.vnode.props?.onClick
const pickAttrs = (forAction: boolean) =>
  Object.fromEntries(
    Object.entries(attrs).filter(([name]) => /^(aria-|tabindex$|role$)/.test(name) === forAction),
  )

function setSelected(selected: boolean, originalEvent: Event | null = null) {
  if (selected === isSelected.value) return
  if (
    !isAllowed((event) => emit('selectedChanging', event), { id: props.id ?? uid, selected, originalEvent })
  )
    return
  emit('update:selected', (isSelected.value = selected))
}

function activate(event: MouseEvent | KeyboardEvent) {
  if (props.disabled) return
  emit('click', event)
  if (props.selectable) setSelected(!isSelected.value, event)
}

function remove(originalEvent: Event) {
  emit('remove', { id: props.id ?? uid, originalEvent })
}

function onKeydown(event: KeyboardEvent) {
  if (props.disabled) return
  if (props.removable && ['Delete', 'Backspace'].includes(event.key)) remove(event)
  else if (event.target === action.value && isButton() && ['Enter', ' '].includes(event.key)) activate(event)
  else return
  event.preventDefault()
}

defineExpose({
  focus: (options?: FocusOptions): void => action.value?.focus(options),
  select: (): void => setSelected(true),
  deselect: (): void => setSelected(false),
})
</script>

<template>
  <span
    class="wn wn-chip"
    :data-density="displayDensity ?? toValue(config.displayDensity)"
    :data-variant="color ? 'custom' : variant"
    :data-selected="isSelected ? '' : undefined"
    :data-disabled="disabled ? '' : undefined"
    :data-clickable="isButton() ? '' : undefined"
    :style="{ '--_color': color }"
    v-bind="pickAttrs(false)"
    @keydown="onKeydown"
  >
    <span
      class="wn-chip-body"
      :style="{
        minWidth: cssLength(minWidth),
        maxWidth: cssLength(maxWidth),
        minHeight: cssLength(minHeight),
        maxHeight: cssLength(maxHeight),
      }"
    >
      <span
        :id="`${uid}-action`"
        ref="action"
        class="wn-chip-action"
        :role="isButton() ? 'button' : 'group'"
        :tabindex="isButton() && !disabled ? 0 : -1"
        :aria-pressed="selectable ? isSelected : undefined"
        :aria-disabled="disabled || undefined"
        v-bind="pickAttrs(true)"
        @click="activate"
      >
        <span v-if="isSelected" class="wn-chip-affix" aria-hidden="true">
          <slot name="select-icon"><WnIcon :path="checkIcon" /></slot>
        </span>
        <span v-if="$slots.prefix" class="wn-chip-affix"><slot name="prefix" /></span>
        <span :id="`${uid}-label`" class="wn-chip-label"><slot /></span>
        <span v-if="$slots.suffix" class="wn-chip-affix"><slot name="suffix" /></span>
      </span>
      <span v-if="removable" class="wn-chip-end">
        <button
          :id="`${uid}-remove`"
          type="button"
          class="wn-chip-remove"
          :disabled
          :tabindex="Number($attrs.tabindex) < 0 ? -1 : undefined"
          :aria-label="t('chipRemove')"
          :aria-labelledby="`${uid}-remove ${uid}-${$attrs['aria-label'] ? 'action' : 'label'}`"
          @click="remove"
        >
          <slot name="remove-icon"><WnIcon :path="closeIcon" /></slot>
        </button>
      </span>
    </span>
  </span>
</template>
