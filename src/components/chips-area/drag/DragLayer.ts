import { useEventListener } from '@vueuse/core'
import { defineComponent, h, nextTick, onBeforeUnmount, onMounted, shallowRef, type Component } from 'vue'
import draggable from 'vuedraggable/src/vuedraggable.js'
import type { DragArea } from '../../../composables/chips/drag-state'
import { canTransfer } from '../../../composables/chips/transfer'
import { rootOf, windowOf } from '../../../composables/dom'
import { aim, type Pointer } from './aim'
import { currentDrag, startDrag } from './drag-session'
import { floatCopy } from './float-copy'
import { bridgeWindow, type Sortable } from './sortable'
import { areaOf, useAreaGroup } from './use-area-group'

interface SortableEvent {
  item: HTMLElement
  to: HTMLElement
  originalEvent: Event
}

/**
 * When its tag draws no element, vuedraggable takes the parent for its list. So it can join chips that are on the page
 * already, without drawing them anew.
 */
const Draggable: Component = { extends: draggable, components: { NoElement: () => null } }

const fixedOptions = {
  tag: 'NoElement',
  itemKey: 'id',
  handle: '[data-draggable="true"] .wn-chip-action',
  // A press in a field inside a chip places the caret or selects text.
  filter: 'input, textarea, select, [contenteditable]',
  preventOnFilter: false,
  // The browser's own drag and drop cannot be styled, and differs between mouse and touch.
  forceFallback: true,
  fallbackTolerance: 5,
  // A finger must rest before it drags, so that a swipe scrolls. Only touch events can then stop the scrolling.
  delay: 250,
  delayOnTouchOnly: true,
  touchStartThreshold: 8,
  supportPointer: false,
  invertSwap: true,
  chosenClass: 'wn-chips-area-held',
  ghostClass: 'wn-chips-area-gap',
  fallbackClass: 'wn-chips-area-floating',
}

const pointerOf = (event: MouseEvent | TouchEvent): Pointer => ('touches' in event ? event.touches[0] : event)

/** Makes the chips of the area around it draggable, and joins the area to its group. */
export const DragLayer: Component = /* @__PURE__ */ defineComponent(
  ({ area }: { area: DragArea }) => {
    const instance = shallowRef<{ _sortable: Sortable }>()
    const list = shallowRef<HTMLElement>()
    useAreaGroup(area, list)
    const prefersStill = shallowRef(false)
    const sortable = () => instance.value?._sortable
    const checkMotion = () =>
      (prefersStill.value = !!windowOf(list.value).matchMedia?.('(prefers-reduced-motion: reduce)').matches)

    /** Where a chip was pressed, and where the pointer is now. Events are followed only while a chip is held. */
    let pressed: Pointer = { clientX: 0, clientY: 0 }
    let pointer = pressed
    let moveCopy: ((to: Pointer) => void) | undefined
    let bridge: ReturnType<typeof bridgeWindow>
    const page = shallowRef<Document>()
    useEventListener(
      list,
      ['mousedown', 'touchstart'],
      (event: MouseEvent | TouchEvent) => {
        pointer = pressed = pointerOf(event)
        bridge = bridgeWindow(sortable()!, () => pointer)
        checkMotion()
      },
      { capture: true, passive: true },
    )
    useEventListener(
      page,
      ['mousemove', 'touchmove'],
      (event: MouseEvent | TouchEvent) => {
        pointer = pointerOf(event)
        bridge?.(event)
        moveCopy?.(pointer)
      },
      { capture: true, passive: false },
    )

    onMounted(() => {
      list.value = sortable()!.el
      checkMotion()
      area.animate = () => {
        sortable()?.captureAnimationState()
        // The change that is to be animated has yet to queue its render.
        queueMicrotask(() => nextTick(() => sortable()?.animateAll()))
      }
    })
    // Destroying any list makes SortableJS forget the drag, with no event.
    onBeforeUnmount(() => currentDrag()?.cancel())

    useEventListener(
      list,
      ['touchmove', 'contextmenu'],
      (event) =>
        event.cancelable &&
        list.value!.querySelector(`.${fixedOptions.chosenClass}`) &&
        event.preventDefault(),
      { passive: false },
    )

    const options = {
      ...fixedOptions,
      group: {
        name: 'wn-chips',
        put() {
          const drag = currentDrag()
          return !!drag && canTransfer(drag.offer, area)
        },
      },
      direction(at: Pointer, target: Element, dragged: Element) {
        Object.assign(at, aim(at, list.value!, target, dragged, area.props.orientation === 'vertical'))
        return 'vertical'
      },
      onChoose: () => (page.value = list.value?.ownerDocument),
      onUnchoose: () => (page.value = moveCopy = undefined),
      onStart({ item, originalEvent }: SortableEvent) {
        const copy = list.value!.querySelector<HTMLElement>(`.${fixedOptions.fallbackClass}`)!
        copy.inert = true
        for (const part of copy.querySelectorAll('[id]')) part.removeAttribute('id')
        moveCopy = floatCopy(copy, item, pressed)
        moveCopy(pointer)
        // Until it has been over something, SortableJS means to swallow the page's next click, however late that is.
        sortable()!._onDragOver({ target: list.value!, rootEl: list.value!, clientX: NaN, clientY: NaN })
        startDrag(area, item, originalEvent)
      },
      onEnd({ to, originalEvent }: SortableEvent) {
        // The preview stays in the last area that would take the chip, which the pointer may only have crossed.
        const under = rootOf(to)?.elementFromPoint?.(pointer.clientX, pointer.clientY)
        const refusing = under?.closest('[data-drop="refused"]')?.querySelector('.wn-chips-area-list')
        const isRefused = refusing && areaOf(refusing)?.props.accepts
        currentDrag()?.drop(areaOf(to), originalEvent, !!isRefused)
      },
    }

    return () =>
      h(
        Draggable,
        { ...options, ref: instance, sort: !area.props.copy, animation: prefersStill.value ? 0 : 150 },
        { item: () => [] },
      )
  },
  { props: ['area'] },
)
