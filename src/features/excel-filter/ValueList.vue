<script setup lang="ts">
import { useMediaQuery } from '@vueuse/core'
import { computed, shallowReactive, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { isComposing } from '../../components/common/is-composing'
import { chevronDownIcon, chevronEndIcon } from '../../components/icon/tool-paths'
import { WnIcon } from '../../components/icon/WnIcon'
import type { WnVirtualForMethods } from '../../components/virtual-for/types'
import WnVirtualFor from '../../components/virtual-for/WnVirtualFor.vue'
import { isRtl } from '../../composables/direction'
import { windowOf } from '../../composables/dom'
import type { ColumnValues } from '../../composables/row-source'
import { typedBy } from '../../grid-core/keys'
import type { Json } from '../../query/types'
import { clamp } from '../../virtual/scale'
import { tickState } from './checklist'
import type { DateGrouping } from './date-grouping'
import { outlineOf, type Line } from './outline'
import { useMenuContext } from './use-menu-context'

const props = defineProps<{
  list: ColumnValues
  ticks: Uint8Array
  labelOf: (value: Json) => string
  grouping: DateGrouping | undefined
  /** Groups start open. */
  unfolded: boolean
}>()
const emit = defineEmits<{ tick: [start: number, end: number, on: boolean]; type: [character: string] }>()

const { grid } = useMenuContext()
const id = useId()
const scroller = useTemplateRef<WnVirtualForMethods & { $el: HTMLElement }>('scroller')
const isTouch = useMediaQuery('(pointer: coarse)', { window: windowOf(grid.viewport.scroller.value) })
const countFormat = computed(() => new Intl.NumberFormat(grid.locale.value))

const opened = shallowReactive(new Map<string, boolean>())
const outline = computed(() =>
  outlineOf(
    props.list,
    props.grouping,
    (key, siblings) => opened.get(key) ?? (props.unfolded || siblings === 1),
  ),
)
// Lines are made by their index, so the virtual list only needs to know how many there are.
const items = computed(() => new Array<boolean>(outline.value.length).fill(true))
const active = shallowRef(0)
let lastTicked = 0

watch(
  () => props.list,
  () => {
    opened.clear()
    active.value = lastTicked = 0
  },
)
watch(
  () => props.list,
  () => scroller.value?.scrollTo(0),
  { flush: 'post' },
)

const textOf = (line: Line) => line.group?.label ?? props.labelOf(props.list.values[line.start])
const stateOf = (line: Line) => tickState(props.ticks, line.start, line.end)

function moveTo(index: number) {
  active.value = clamp(index, 0, outline.value.length - 1)
  scroller.value?.scrollTo(active.value, { align: 'nearest' })
}

/** With Shift, every line back to the one that was ticked last follows. */
function toggle(index: number, { shiftKey }: MouseEvent | KeyboardEvent) {
  const line = outline.value.lineAt(index)
  const other = shiftKey ? outline.value.lineAt(lastTicked) : line
  active.value = lastTicked = index
  emit('tick', Math.min(line.start, other.start), Math.max(line.end, other.end), stateOf(line) !== true)
}

function setOpen(index: number, isOpen: boolean) {
  opened.set(outline.value.lineAt(index).group!.id, isOpen)
  active.value = lastTicked = index
}

function onKeydown(event: KeyboardEvent) {
  // An input method needs a field to compose in, and goes on in the search box.
  if (isComposing(event)) return emit('type', '')
  const typed = typedBy(event)
  if (!typed && (event.ctrlKey || event.metaKey || event.altKey)) return
  const index = active.value
  const { group, parent } = outline.value.lineAt(index)
  const page = Math.max(1, scroller.value!.lastVisible - scroller.value!.firstVisible)
  const [inward, outward] = isRtl(scroller.value!.$el)
    ? ['ArrowLeft', 'ArrowRight']
    : ['ArrowRight', 'ArrowLeft']
  const actions: Partial<Record<string, () => unknown>> = {
    ArrowDown: () => moveTo(index + 1),
    ArrowUp: () => moveTo(index - 1),
    PageDown: () => moveTo(index + page),
    PageUp: () => moveTo(index - page),
    Home: () => moveTo(0),
    End: () => moveTo(Infinity),
    ' ': () => toggle(index, event),
    [inward]: () => group && (group.isOpen ? moveTo(index + 1) : setOpen(index, true)),
    [outward]: () => (group?.isOpen ? setOpen(index, false) : parent >= 0 && moveTo(parent)),
  }
  const action = actions[event.key] ?? (typed && (() => emit('type', typed)))
  if (!action) return
  event.preventDefault()
  action()
}

function attributesOf(_: boolean, index: number) {
  const line = outline.value.lineAt(index)
  return {
    id: `${id}-${index}`,
    class: 'wn-excel-value',
    style: { '--_level': line.level - 1 },
    'aria-checked': stateOf(line),
    'aria-level': props.grouping && line.level,
    'aria-expanded': line.group?.isOpen,
    'aria-posinset': line.position,
    'aria-setsize': line.siblings,
    'data-active': index === active.value ? '' : undefined,
    onClick: (event: MouseEvent) => toggle(index, event),
  }
}

defineExpose({ focus: (): void => scroller.value?.$el.focus() })
</script>

<template>
  <WnVirtualFor
    ref="scroller"
    v-slot="{ index }"
    class="wn-excel-list"
    :items
    :item-size="isTouch ? 36 : 28"
    :overscan="100"
    :keep-mounted="[active]"
    :role="grouping ? 'tree' : 'listbox'"
    :item-role="grouping ? 'treeitem' : 'option'"
    :item-attrs="attributesOf"
    aria-multiselectable="true"
    :aria-activedescendant="`${id}-${active}`"
    @keydown="onKeydown"
  >
    <template v-for="line in [outline.lineAt(index)]" :key="line.level">
      <span v-if="line.group" class="wn-excel-toggle" @click.stop="setOpen(index, !line.group.isOpen)">
        <WnIcon class="wn-mirrored" :path="line.group.isOpen ? chevronDownIcon : chevronEndIcon" />
      </span>
      <span v-else-if="grouping" class="wn-excel-toggle" />
      <input
        type="checkbox"
        form=""
        class="wn-checkbox"
        inert
        :checked="stateOf(line) === true"
        :indeterminate="stateOf(line) === 'mixed'"
      />
      <span class="wn-menu-label" :title="textOf(line)">
        <bdi>{{ textOf(line) }}</bdi>
      </span>
      <template v-if="line.count !== undefined">
        <span class="wn-excel-count" aria-hidden="true">{{ countFormat.format(line.count) }}</span>
        <span class="wn-visually-hidden">{{ grid.t('gridRowCount', { count: line.count }) }}</span>
      </template>
    </template>
  </WnVirtualFor>
</template>
