<script setup lang="ts" generic="Item">
import { computed, inject, provide, shallowRef, watch, type Ref } from 'vue'
import { useVirtualAxis } from '../../composables/use-virtual-axis'
import { sectionOf } from '../../composables/virtual-list/section-of'
import { useChunkState } from '../../composables/virtual-list/use-chunk-state'
import { useDrawnItems } from '../../composables/virtual-list/use-drawn-items'
import { useListItems } from '../../composables/virtual-list/use-list-items'
import { useMeasuring } from '../../composables/use-measuring'
import { cssLength } from '../common/css-length'
import { ListItem } from './ListItem'
import type { WnVirtualForEmits, WnVirtualForMethods, WnVirtualForProps, WnVirtualForSlots } from './types'

const props = withDefaults(defineProps<WnVirtualForProps<Item>>(), {
  overscan: 200,
  role: 'list',
  itemRole: 'listitem',
})
const emit = defineEmits<WnVirtualForEmits>()
defineSlots<WnVirtualForSlots<Item>>()

const horizontal = props.orientation === 'horizontal'
const [length, edge] = horizontal ? (['width', 'inset-inline-start'] as const) : (['height', 'top'] as const)
const root = shallowRef<HTMLElement>()
const header = shallowRef<HTMLElement>()
const layer = shallowRef<HTMLElement>()
const headerSize = shallowRef(0)

const parentScroller = inject<Readonly<Ref<HTMLElement | null | undefined>> | null>('wn-scroller', null)
const shared = () => props.scrollContainer !== undefined
const scroller = computed(() => {
  const container = props.scrollContainer
  if (!shared() || !(horizontal || root.value)) return root.value
  if (container === 'window') return root.value?.ownerDocument.documentElement
  if (container !== 'parent') return container
  if (parentScroller) return parentScroller.value
  throw new Error('[vue-winnow] scroll-container="parent" needs a WnVirtualFor around it.')
})
provide('wn-scroller', scroller)

const view = computed(() => props.remote?.connect.listView)
const list = useListItems(props, () => view.value)
const axis = useVirtualAxis({
  ...list,
  scroller,
  horizontal,
  section: () =>
    shared() && !horizontal && root.value && scroller.value
      ? sectionOf(root.value, scroller.value)
      : undefined,
  insetStart: () => headerSize.value,
  overscan: () => props.overscan,
  initialViewport: () => +props.containerSize! || (horizontal ? 1200 : 800),
})
const { extent, layerOffset, firstVisible, lastVisible, scrollTo } = axis
const state = useChunkState(props, axis, emit)
const { drawn, onFocusin, onFocusout } = useDrawnItems(list, axis, layer, () => props.keepMounted)

watch(
  () => props.remote,
  (remote, _, onCleanup) => remote?.connect.list({ axis, storeId: props.storeId, onCleanup }),
  { immediate: true },
)
const hasNotice = () => view.value && (view.value.error || (view.value.loading && !list.count()))

useMeasuring(
  length,
  () => [header.value, ...(list.estimated() ? layer.value!.children : [])],
  ([size, ...sizes]) => {
    headerSize.value = header.value ? size || headerSize.value : 0
    axis.measure(
      drawn.value.flatMap(({ index, item }, at) =>
        item !== undefined && sizes[at] ? [[index, sizes[at]]] : [],
      ),
    )
  },
)

/** Of a vertical list in a parent that fits its content. Items are as wide as the list, so they cannot tell. */
const naturalWidth = 280
const rootStyle = () =>
  !shared() && {
    [length]: cssLength(props.containerSize),
    '--_natural-width': `${horizontal ? extent.value + headerSize.value : naturalWidth}px`,
    // In a parent without a height, the list is as long as its items, up to one screen.
    '--_natural-height': `min(${extent.value + headerSize.value}px,100vh)`,
  }

function placeOf(item: Item | undefined, index: number): string {
  const position = `${edge}:${axis.positionOf(index)}px`
  return item !== undefined && list.estimated() ? position : `${position};${length}:${axis.sizeOf(index)}px`
}

/** The browser aims Home and End at a pixel, and measuring moves the ends while it is on its way. */
function onKeydown(event: KeyboardEvent): void {
  const toEnd = event.key === 'End'
  if (!(toEnd || event.key === 'Home') || horizontal || shared() || !list.estimated()) return
  if (
    event.defaultPrevented ||
    event.altKey ||
    event.shiftKey ||
    (event.target as Element).matches('input,select,textarea,:read-write')
  )
    return
  event.preventDefault()
  scrollTo(toEnd ? Infinity : 0, { align: toEnd ? 'end' : 'start' })
}

defineExpose({
  state,
  firstVisible,
  lastVisible,
  scrollTo,
  scrollNext: () => scrollTo(firstVisible.value + 1),
  scrollPrev: () => scrollTo(firstVisible.value - 1),
  scrollNextPage: () => axis.scrollPages(1),
  scrollPrevPage: () => axis.scrollPages(-1),
} satisfies Record<keyof WnVirtualForMethods, unknown>)
</script>

<template>
  <div
    ref="root"
    class="wn-virtual-for"
    :class="{ wn: !shared() }"
    :role
    :tabindex="shared() ? undefined : 0"
    :data-orientation="orientation ?? 'vertical'"
    :data-shared="shared() || undefined"
    :data-remote="view && (view.stale ? 'stale' : '')"
    :aria-busy="view?.loading"
    :style="rootStyle()"
    @keydown="onKeydown"
  >
    <div class="wn-virtual-for-content">
      <div v-if="$slots.header || hasNotice()" ref="header" class="wn-virtual-for-header">
        <slot name="header" />
        <component
          :is="remote!.connect.listNotice"
          v-if="hasNotice()"
          :remote
          :role="itemRole"
          :draw="$slots.error"
        />
      </div>
      <div class="wn-virtual-for-track" :style="`${length}:${extent}px`">
        <div
          ref="layer"
          class="wn-virtual-for-layer"
          :style="`${edge}:${layerOffset}px`"
          @focusin="onFocusin"
          @focusout="onFocusout"
        >
          <ListItem
            v-for="{ key, item, index } in drawn"
            :key
            :draw="item === undefined ? $slots.placeholder : $slots.default"
            :attrs-of="itemAttrs"
            :item
            :index
            :count="list.count()"
            :role="itemRole"
            :place="placeOf(item, index)"
          />
        </div>
      </div>
    </div>
  </div>
</template>
