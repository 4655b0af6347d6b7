<script setup lang="ts" generic="Item">
import { computed, nextTick, shallowReactive, shallowRef, useId, warn } from 'vue'
import { bindModel } from '../../composables/bind-model'
import { isAllowed } from '../../composables/cancellable'
import { placeBefore } from '../../composables/chips/arrange'
import type { ChipFlag, ChipHandles } from '../../composables/chips/context'
import type { DragArea } from '../../composables/chips/drag-state'
import { entriesOfChildren, entriesOfItems, type ChipEntry } from '../../composables/chips/entries'
import { useChipFocus } from '../../composables/chips/use-chip-focus'
import { useChipOrder } from '../../composables/chips/use-chip-order'
import { useChipSelection } from '../../composables/chips/use-chip-selection'
import { useAnnouncer } from '../../composables/use-announcer'
import { useDefaultFont } from '../../composables/use-default-font'
import { useLoadFailures } from '../../composables/use-load-failures'
import { useMessages } from '../../composables/use-messages'
import { useStores } from '../../composables/use-stores'
import { chipMessages } from '../../locale/en/chips'
import { loadingMessages } from '../../locale/en/loading'
import { sameJson } from '../../query/json'
import type { Key } from '../../query/types'
import { useOrderStore } from '../../stores/order'
import { useSelectionStore } from '../../stores/selection'
import { cssLength } from '../common/css-length'
import { LoadNotice } from '../common/LoadNotice'
import { pickAttrs } from '../common/pick-attrs'
import { ChipItem } from './ChipItem'
import type { WnChipsAreaEmits, WnChipsAreaMethods, WnChipsAreaProps, WnChipsAreaSlots } from './types'
import { useDragLayer } from './use-drag-layer'

defineOptions({ inheritAttrs: false })
const props = defineProps<WnChipsAreaProps<Item>>()
const emit = defineEmits<WnChipsAreaEmits<Item>>()
const slots = defineSlots<WnChipsAreaSlots<Item>>()

const t = useMessages({ ...chipMessages, ...loadingMessages })
const uid = useId()
const stores = useStores(props.storeId)
const orderStore = stores.open(useOrderStore)
const selectionStore = stores.open(useSelectionStore)
const chips: ChipHandles = shallowReactive(new Map())
const root = shallowRef<HTMLElement>()
const { text: announcement, say } = useAnnouncer()
useDefaultFont()
const isDragging = shallowRef(false)
const moveHint = shallowRef<string>()
const items = () => (slots.item ? (props.modelValue ?? []) : undefined)
if (props.modelValue && !slots.item) warn('WnChipsArea: v-model needs an "item" slot to draw its chips.')

const { read, keys } = useChipOrder({ items, emit }, orderStore, isDragging, () =>
  slots.item
    ? entriesOfItems(items()!, props.itemKey, slots.item)
    : entriesOfChildren(slots.default?.() ?? [], uid),
)

bindModel({
  prop: () => props.selection,
  get: () => selectionStore.keys,
  set: (selected) => selectionStore.set(selected),
  emit: (selected) => emit('update:selection', [...selected]),
})

async function commit(id: Key, order: Key[]) {
  area.animate?.()
  orderStore.set(order)
  await nextTick()
  const shown = keys().filter((key) => chips.has(key))
  const label = chips.get(id)?.label()
  if (label !== undefined)
    say(t('chipMoved', { label, position: shown.indexOf(id) + 1, count: shown.length }))
}

const area: DragArea<Item> = {
  chips,
  keys,
  items,
  props,
  emit,
  commit,
  say,
  isDragging,
  moveHint,
  mayReorder: (id, order, originalEvent) =>
    isAllowed((event) => emit('reorder', event), {
      id,
      order: [...order],
      previousOrder: [...keys()],
      originalEvent,
    }),
  move(id, next, originalEvent) {
    const order = placeBefore(keys(), id, next)
    if (!props.copy && !sameJson(order, keys()) && area.mayReorder(id, order, originalEvent))
      void commit(id, order)
  },
}

const chipSelection = useChipSelection(area, selectionStore)
const { current, ...listeners } = useChipFocus(area, root, (label) => say(t('chipRemoved', { label })))

// The chips read this, so that moving the focus renders two of them and not the whole area.
const preferredStop = computed(() =>
  [current.value!, ...selectionStore.keys].find((key) => chips.get(key)?.props.disabled === false),
)
let firstEnabled: Key | undefined
const tabStop = () => preferredStop.value ?? firstEnabled

const loadFailures = useLoadFailures()
const { dragLayer, requestDragLayer } = useDragLayer(
  () => [...chips.values()].some((chip) => chip.props.draggable),
  () => !!props.group,
  loadFailures,
)

/** A mounted chip knows best. Until then, and on a server, what was written on it has to do. */
function has({ key, props: written }: ChipEntry, flag: ChipFlag) {
  return chips.get(key)?.props[flag] ?? (written?.[flag] === '' || !!written?.[flag])
}

function readView() {
  const entries = read()
  const count = entries.length
  const anyIs = (flag: ChipFlag) => entries.some((entry) => has(entry, flag))
  const inGrid = anyIs('removable')
  firstEnabled = entries.find((entry) => !has(entry, 'disabled'))?.key
  return {
    attrs: {
      ...listeners,
      onPointerenter: requestDragLayer,
      onPointerdown: requestDragLayer,
      // A listbox or a grid must not be empty.
      role: count ? (inGrid ? 'grid' : 'listbox') : 'group',
      'aria-orientation': count && !inGrid ? (props.orientation ?? 'horizontal') : undefined,
      'aria-multiselectable': anyIs('selectable') ? props.selectionMode !== 'single' : undefined,
    },
    members: entries.map((entry, index) => ({
      nodes: entry.nodes,
      place: {
        id: entry.key,
        position: index + 1,
        count,
        tabStop,
        inGrid,
        moveHint,
        chips,
        selection: chipSelection,
        displayDensity: props.displayDensity,
      },
      'data-draggable': has(entry, 'draggable') && !has(entry, 'disabled'),
    })),
  }
}

defineExpose<WnChipsAreaMethods>({
  focus: (id: Key | undefined = tabStop()): void => chips.get(id!)?.focus(),
})
</script>

<template>
  <div
    ref="root"
    class="wn wn-chips-area"
    tabindex="-1"
    :data-orientation="orientation ?? 'horizontal'"
    :data-dragging="isDragging ? '' : undefined"
    :data-scrolls="height === undefined ? undefined : ''"
    :style="{ width: cssLength(width), height: cssLength(height) }"
    v-bind="pickAttrs($attrs, false)"
  >
    <!-- The role depends on the slots, which can be read only while rendering. The loop names that one reading. -->
    <div
      v-for="({ attrs, members }, only) in [readView()]"
      :key="only"
      class="wn-chips-area-list"
      v-bind="{ ...attrs, ...pickAttrs($attrs, true) }"
    >
      <ChipItem v-for="member in members" :key="member.place.id" v-bind="member" />
      <component :is="dragLayer" v-if="dragLayer" :area />
    </div>
    <div v-if="$slots.append" class="wn-chips-area-append"><slot name="append" /></div>
    <LoadNotice v-if="loadFailures.error.value" :failures="loadFailures" :t />
    <span class="wn-visually-hidden" aria-live="polite" aria-atomic="true">{{ announcement }}</span>
  </div>
</template>
