<script setup lang="ts">
import { useEventListener } from '@vueuse/core'
import { useTemplateRef, type ComponentPublicInstance } from 'vue'
import { WnIcon } from '../../components/icon/WnIcon'
import AnchoredPopup from '../../components/popup/AnchoredPopup.vue'
import { listenAround } from '../../components/popup/listen-around'
import { moveInMenu } from '../../components/popup/move-in-menu'
import { windowOf } from '../../composables/dom'
import type { Point } from '../../composables/use-pointer-drag'
import { useGrid } from '../../grid-core/context'
import type { CellPlace } from '../../grid-core/layout/use-cell-focus'
import { holdsData } from '../../grid-core/layout/use-sections'
import { isLive } from '../../grid-core/rows/is-live'
import { contextMenuMessages } from '../../locale/en/context-menu'
import { shortcutText } from './shortcut-text'
import type { ContextMenuItem } from './types'

const props = defineProps<{ cell: HTMLElement; place: CellPlace; at?: Point; items: ContextMenuItem[] }>()
const emit = defineEmits<{ pick: [item: ContextMenuItem]; close: [] }>()

const { host, viewport, translate } = useGrid()
const t = translate(contextMenuMessages)
const popup = useTemplateRef<ComponentPublicInstance>('popup')
const view = windowOf(props.cell)
const platform = view.navigator.platform
const first = Math.max(
  0,
  props.items.findIndex(({ disabled }) => !disabled),
)
const hasIcons = props.items.some(({ icon }) => icon)
const close = () => emit('close')

const opened = props.cell.getBoundingClientRect()
const openedTop = viewport.scroller.value?.scrollTop
/** The grid also scrolls to hold a row still while others come and go above it, which is no reason to close. */
function onScroll({ target }: Event) {
  if (target === popup.value?.$el || (target === viewport.scroller.value && isLive(host.props))) return
  const { x, y } = props.cell.getBoundingClientRect()
  const isLeftBehind = props.place.section !== 'body' && viewport.scroller.value?.scrollTop !== openedTop
  if (isLeftBehind || Math.hypot(x - opened.x, y - opened.y) > 1) close()
}
// A scroll event does not leave its shadow root.
useEventListener([view, props.cell.getRootNode()], 'scroll', onScroll, { capture: true })
useEventListener(view, 'resize', close)
// Among live rows the cell itself may move at any time, so there the wheel tells that the user scrolls.
const awayEvents = isLive(host.props) ? ['pointerdown', 'wheel'] : ['pointerdown']
listenAround(props.cell, awayEvents, (_, path) => path.includes(popup.value?.$el) || close())

function onKeydown(event: KeyboardEvent) {
  event.stopPropagation()
  if (event.key === 'Tab') close()
  else if (!moveInMenu(event)) return
  event.preventDefault()
}

const takeFocus = ({ currentTarget }: Event) => (currentTarget as HTMLElement).focus({ preventScroll: true })
</script>

<template>
  <AnchoredPopup
    ref="popup"
    :anchor="cell"
    :at
    class="wn-menu wn-context-menu"
    role="menu"
    :aria-label="t(holdsData(place) ? 'menuOfCell' : 'menuOfColumn')"
    @keydown="onKeydown"
    @contextmenu.prevent
    @close="close"
  >
    <template v-for="(item, index) in items" :key="index">
      <div v-if="index && item.group !== items[index - 1].group" class="wn-menu-separator" role="separator" />
      <button
        type="button"
        class="wn-menu-item"
        role="menuitem"
        :tabindex="index === first ? 0 : -1"
        :aria-disabled="item.disabled || undefined"
        :aria-keyshortcuts="item.shortcut"
        :data-id="item.id"
        :data-danger="item.danger ? '' : undefined"
        @pointermove="takeFocus"
        @click="item.disabled || emit('pick', item)"
      >
        <WnIcon v-if="hasIcons" :path="item.icon ?? ''" />
        <span class="wn-menu-label">{{ item.label }}</span>
        <span v-if="item.shortcut" class="wn-menu-shortcut" aria-hidden="true">
          {{ shortcutText(item.shortcut, platform) }}
        </span>
      </button>
    </template>
  </AnchoredPopup>
</template>
