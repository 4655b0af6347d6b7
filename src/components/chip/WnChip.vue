<script setup lang="ts">
import { computed, getCurrentInstance, onBeforeUnmount, shallowRef, toValue, useId, watch } from 'vue'
import { isAllowed } from '../../composables/cancellable'
import { passFocusOn, useChipPlace } from '../../composables/chips/use-chip-place'
import { useConfig } from '../../composables/config'
import { useDefaultFont } from '../../composables/use-default-font'
import { useMessages } from '../../composables/use-messages'
import { chipMessages } from '../../locale/en/chips'
import { cssLength } from '../common/css-length'
import { pickAttrs } from '../common/pick-attrs'
import { checkIcon, closeIcon } from '../icon/tool-paths'
import { WnIcon } from '../icon/WnIcon'
import type { WnChipEmits, WnChipMethods, WnChipProps, WnChipSlots } from './types'

defineOptions({ inheritAttrs: false })
const props = withDefaults(defineProps<WnChipProps>(), { selected: undefined })
const emit = defineEmits<WnChipEmits>()
defineSlots<WnChipSlots>()

const instance = getCurrentInstance()!
const config = useConfig()
const t = useMessages(chipMessages)
const uid = useId()
const root = shallowRef<HTMLElement>()
const action = shallowRef<HTMLElement>()
const label = shallowRef<HTMLElement>()
const focus = (options?: FocusOptions): void => action.value?.focus(options)
const place = useChipPlace(() => ({
  props,
  element: root.value!,
  focus,
  maySelect,
  label: () => action.value?.ariaLabel ?? label.value?.textContent?.trim() ?? '',
  notify: (name, event) => emit(name as 'moveStart', detail(event)),
}))
if (!place) useDefaultFont()

const detail = (originalEvent: Event | null) => ({ id: props.id ?? place?.().id ?? uid, originalEvent })
const isButton = () => props.selectable || !!instance.vnode.props?.onClick
const cellRole = () => (place?.().inGrid ? 'gridcell' : undefined)
const isTabStop = computed(() => place?.().tabStop() === place?.().id)

const ownSelected = shallowRef(false)
const isSelected = computed(() => (place ? place().selection.has(place().id) : ownSelected.value))
const ariaSelected = () => (props.selectable || isSelected.value ? isSelected.value : undefined)

function storeSelected(selected: boolean, originalEvent?: Event | null) {
  if (place) place().selection.set(place().id, selected, originalEvent)
  else ownSelected.value = selected
}

if (props.selected !== undefined) storeSelected(props.selected)
watch(
  () => props.selected,
  (selected) => storeSelected(!!selected),
)
watch(isSelected, (selected) => selected !== props.selected && emit('update:selected', selected))

function maySelect(selected: boolean, originalEvent: Event | null) {
  return isAllowed((event) => emit('selectedChanging', event), { ...detail(originalEvent), selected })
}

function setSelected(selected: boolean, originalEvent: Event | null = null) {
  if (selected === isSelected.value || !maySelect(selected, originalEvent)) return
  if (!selected || !place || place().selection.mayReplace(originalEvent))
    storeSelected(selected, originalEvent)
}

const controls = 'a[href],button,input,select,textarea,label,[contenteditable],[tabindex]'

function activate(event: MouseEvent | KeyboardEvent) {
  // A control in a slot keeps its own clicks. The path also shows one inside a web component.
  const control = event.composedPath().find((node) => (node as Partial<Element>).matches?.(controls))
  if (props.disabled || control !== action.value) return
  emit('click', event)
  if (props.selectable) setSelected(!isSelected.value, event)
}

let askedToGo = false
onBeforeUnmount(() => askedToGo && !place && passFocusOn(root.value!))

function remove(originalEvent: Event) {
  askedToGo = true
  emit('remove', detail(originalEvent))
}

function onKeydown(event: KeyboardEvent) {
  const target = event.target as HTMLElement
  // A field in a slot keeps its own keys.
  if (props.disabled || !target.matches('.wn-chip-action, .wn-chip-remove')) return
  if (props.removable && /Delete|Backspace/.test(event.key)) remove(event)
  else if (target === action.value && (place || isButton()) && /Enter| /.test(event.key)) activate(event)
  else return
  event.preventDefault()
  event.stopPropagation()
}

function actionAttrs() {
  if (!place) {
    return {
      role: isButton() ? 'button' : 'group',
      tabindex: isButton() && !props.disabled ? 0 : -1,
      'aria-pressed': props.selectable ? isSelected.value : undefined,
    }
  }
  const { inGrid, position, count, moveHint } = place()
  const hints = [
    props.removable && t('chipRemoveHint'),
    props.draggable && (moveHint.value ?? t('chipMoveHint')),
  ]
  return {
    role: cellRole() ?? 'option',
    tabindex: isTabStop.value ? 0 : -1,
    'aria-selected': ariaSelected(),
    'aria-description': (!props.disabled && hints.filter(Boolean).join(' ')) || undefined,
    ...(!inGrid && { 'aria-posinset': position, 'aria-setsize': count }),
  }
}

/** A listbox may hold nothing but options. */
const connectorAttrs = () => ({ role: cellRole(), 'aria-hidden': (place && !place().inGrid) || undefined })

defineExpose<WnChipMethods>({
  focus,
  select: (): void => setSelected(true),
  deselect: (): void => setSelected(false),
})
</script>

<template>
  <span
    ref="root"
    class="wn wn-chip"
    :role="cellRole() && 'row'"
    :aria-selected="cellRole() && ariaSelected()"
    :data-density="displayDensity ?? place?.().displayDensity ?? toValue(config.displayDensity)"
    :data-variant="color ? 'custom' : variant"
    :data-selected="isSelected ? '' : undefined"
    :data-disabled="disabled ? '' : undefined"
    :data-clickable="isButton() ? '' : undefined"
    :style="{ '--_color': color }"
    v-bind="pickAttrs($attrs, false)"
    @keydown="onKeydown"
  >
    <span
      v-if="$slots['prefix-connector'] && (!place || place().position > 1)"
      class="wn-chip-connector"
      v-bind="connectorAttrs()"
      ><slot name="prefix-connector"
    /></span>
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
        :aria-disabled="disabled || undefined"
        v-bind="{ ...actionAttrs(), ...pickAttrs($attrs, true) }"
        @click="activate"
      >
        <span v-if="isSelected" class="wn-chip-affix" aria-hidden="true">
          <slot name="select-icon"><WnIcon :path="checkIcon" /></slot>
        </span>
        <span v-if="$slots.prefix" class="wn-chip-affix"><slot name="prefix" /></span>
        <span :id="`${uid}-label`" ref="label" class="wn-chip-label"><slot /></span>
        <span v-if="$slots.suffix" class="wn-chip-affix"><slot name="suffix" /></span>
      </span>
      <span v-if="removable" class="wn-chip-end" :role="cellRole()">
        <button
          :id="`${uid}-remove`"
          type="button"
          class="wn-chip-remove"
          :disabled
          :tabindex="place || Number($attrs.tabindex) < 0 ? -1 : undefined"
          :aria-label="t('chipRemove')"
          :aria-labelledby="`${uid}-remove ${uid}-${$attrs['aria-label'] ? 'action' : 'label'}`"
          @click="remove"
        >
          <slot name="remove-icon"><WnIcon :path="closeIcon" /></slot>
        </button>
      </span>
    </span>
    <span
      v-if="$slots['suffix-connector'] && (!place || place().position < place().count)"
      class="wn-chip-connector"
      v-bind="connectorAttrs()"
      ><slot name="suffix-connector"
    /></span>
  </span>
</template>
