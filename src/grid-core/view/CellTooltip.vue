<script setup lang="ts">
// The one tooltip of all cells and headers. Its popup is loaded when there is first something to show.
import { useEventListener } from '@vueuse/core'
import {
  onDeactivated,
  onMounted,
  onUnmounted,
  shallowRef,
  useId,
  useTemplateRef,
  watch,
  type ComponentPublicInstance,
} from 'vue'
import { isFromControl } from '../../components/common/controls'
import { useOnDemand } from '../../composables/use-on-demand'
import { useGrid } from '../context'
import { tooltipText } from './tooltip-text'

/** In milliseconds. Passing over a cell shows nothing, and the pointer has time to reach the tooltip. */
const showDelay = 500
const hideDelay = 150

const grid = useGrid()
const { viewport, focus, rows } = grid
const id = useId()
const tip = shallowRef<{ cell: HTMLElement; text: string; key: number }>()
const Popup = useOnDemand(
  () => import('../../components/popup/AnchoredPopup.vue'),
  () => tip.value,
  hide,
)

const popup = useTemplateRef<ComponentPublicInstance>('popup')
/** False where a press must not get past the tooltip: for a finger, and when the text scrolls. */
const isClickThrough = shallowRef(true)

/** Read at each visit, since the grid may have been moved to another window. */
const page = shallowRef<Document>()
let timer: ReturnType<typeof setTimeout> | undefined
let shownCount = 0
let isTouching = false
/** What the pointer or the focus has last come to. Once dismissed, a cell's tooltip waits for the next visit. */
let visited: HTMLElement | undefined

function hide(): void {
  clearTimeout(timer)
  tip.value = undefined
}

function show(cell: HTMLElement | undefined): void {
  // A simulated DOM may not know the selector.
  const openPopup = cell && 'showPopover' in cell ? ':popover-open' : '.wn-popup'
  const isBusy = viewport.scroller.value
    ?.closest('.wn-grid')
    ?.querySelector(`.wn-grid-cell[data-editing], [data-dragging], ${openPopup}:not(.wn-grid-tooltip)`)
  const text = cell?.isConnected && !isBusy && tooltipText(grid, cell)
  isClickThrough.value = !isTouching
  const key = tip.value && tip.value.cell === cell ? tip.value.key : ++shownCount
  tip.value = text ? { cell, text, key } : undefined
}

function visit(cell: HTMLElement | undefined): void {
  visited = cell
  if (cell) page.value = cell.ownerDocument
  clearTimeout(timer)
  timer = setTimeout(() => show(cell), tip.value ? hideDelay : showDelay)
}

const cellOf = (target: EventTarget | null | undefined) => focus.cellOf(target ?? null)?.element

/** By its box, since it gets no events while it lets clicks through. */
function isOverTooltip({ clientX: x, clientY: y }: PointerEvent): boolean {
  const box = (popup.value?.$el as Element | undefined)?.getBoundingClientRect()
  return !!box && x >= box.left && x < box.right && y >= box.top && y < box.bottom
}

/** The mouse may rest on the tooltip, for those who read through a magnifier. */
function onPointerMove(event: PointerEvent): void {
  if (event.pointerType === 'touch' || event.buttons) return
  isTouching = false
  // Outside a shadow root the target is its host.
  const cell = cellOf(event.composedPath()[0]) ?? cellOf(event.target)
  if (!isOverTooltip(event)) return cell === visited ? undefined : visit(cell)
  clearTimeout(timer)
  const element: HTMLElement = popup.value?.$el
  visited = element
  if (cell && isFromControl(event, cell)) hide()
  else if (element.scrollHeight > element.clientHeight) isClickThrough.value = false
}

function onFocusIn({ target }: Event): void {
  hide()
  if (target === cellOf(target) && cellOf(target)?.matches(':focus-visible')) visit(cellOf(target))
}

/** A finger cannot hover, so a tap stands for that. */
function onClick(event: MouseEvent): void {
  if (isTouching) visit(cellOf(event.target))
}

function onPointerDown({ pointerType }: PointerEvent): void {
  isTouching = pointerType === 'touch'
  hide()
}

function onKeydown(event: KeyboardEvent): void {
  if (event.key !== 'Escape') return
  if (tip.value) {
    event.preventDefault()
    event.stopPropagation()
  }
  hide()
}

const leave = ({ pointerType }: PointerEvent) => pointerType !== 'touch' && visit(undefined)

const { scroller } = viewport
useEventListener(scroller, 'pointermove', onPointerMove)
useEventListener(() => tip.value && page.value, 'pointermove', onPointerMove)
useEventListener(scroller, 'pointerleave', leave)
useEventListener(scroller, 'pointerdown', onPointerDown)
useEventListener(scroller, 'click', onClick)
useEventListener(scroller, 'focusin', onFocusIn)
useEventListener(scroller, 'focusout', hide)
// A tooltip that is on its way stays so, since a key scrolls to the cell that it focuses.
useEventListener(scroller, 'scroll', () => (tip.value = undefined))
useEventListener(page, 'keydown', onKeydown, { capture: true })

onMounted(() => {
  // The event that asked for this code is over.
  const find = (state: string) => scroller.value?.querySelector(`.wn-grid-cell${state}`)
  visit(cellOf(find(':focus-visible') ?? find(':hover')))
})
onDeactivated(() => {
  hide()
  visited = undefined
})
onUnmounted(hide)

watch([rows, viewport.places], () => tip.value && show(tip.value.cell), { flush: 'post' })
watch(
  () => tip.value?.cell,
  (cell, _, onCleanup) => {
    cell?.setAttribute('aria-describedby', id)
    onCleanup(() => cell?.removeAttribute('aria-describedby'))
  },
)
</script>

<template>
  <component
    :is="Popup"
    v-if="tip && Popup"
    :id
    ref="popup"
    :key="tip.key"
    class="wn-grid-tooltip"
    role="tooltip"
    :anchor="tip.cell"
    passive
    :data-click-through="isClickThrough ? '' : undefined"
    @mousedown.prevent
    @click="hide"
    @close="hide"
    >{{ tip.text }}</component
  >
</template>
