import { useEventListener, useRafFn } from '@vueuse/core'
import { computed, shallowRef, type Ref } from 'vue'
import { clamp } from '../../virtual/scale'
import { fitsIn, isDraftGroup, nodesOf, type DraftGroup, type DraftNode, type Place } from './draft-tree'

export interface NodeDrag {
  /** Set once the pointer has travelled far enough to mean it. */
  node: Readonly<Ref<DraftNode | undefined>>
  /** Where the node would land. Undefined while a drop would change nothing. */
  target: Readonly<Ref<Place | undefined>>
  /** The pointer, from the editor's top left corner. */
  point: Readonly<Ref<{ x: number; y: number }>>
  press(node: DraftNode, event: PointerEvent): void
}

const leastTravel = 4
/** How near to an edge scrolling starts, and how far beside the editor a drop still counts. */
const margin = 40

function scrollerAround(element: Element): Element {
  const scrolls =
    element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY)
  if (scrolls) return element
  // Nothing behind a dialog should move.
  return element.parentElement && !element.matches('dialog') ? scrollerAround(element.parentElement) : element
}

function scrollTowards(scroller: Element, y: number): void {
  const isPage = scroller === document.documentElement
  const { top, bottom } = isPage ? { top: 0, bottom: innerHeight } : scroller.getBoundingClientRect()
  const beyond = Math.min(0, y - top - margin) + Math.max(0, y - bottom + margin)
  if (beyond) scroller.scrollBy({ top: clamp(beyond / 3, -20, 20), behavior: 'instant' })
}

/** Dragging by mouse, pen or touch. The tree changes only at the drop, so what is aimed at stays still. */
export function useNodeDrag(
  root: Readonly<Ref<DraftGroup>>,
  element: Readonly<Ref<HTMLElement | null>>,
  onDrop: (node: DraftNode, to: Place) => void,
): NodeDrag {
  const pressed = shallowRef<{ node: DraftNode; event: PointerEvent }>()
  const node = shallowRef<DraftNode>()
  const target = shallowRef<Place>()
  const point = shallowRef({ x: 0, y: 0 })
  let latest: PointerEvent

  function nearestPlace(dragged: DraftNode, y: number): Place | undefined {
    let nearest: { place: Place; distance: number } | undefined
    for (const group of nodesOf(root.value).filter(isDraftGroup)) {
      if (!fitsIn(root.value, dragged, group)) continue
      // After a group's children come its buttons, whose top marks the last gap.
      const marks = element.value!.querySelectorAll(`[data-list="${group.id}"] > [data-gap]`)
      for (const [index, mark] of [...marks].entries()) {
        const distance = Math.abs(mark.getBoundingClientRect().top - y)
        if (!nearest || distance < nearest.distance) nearest = { place: { group, index }, distance }
      }
    }
    if (!nearest) return undefined
    const { group, index } = nearest.place
    return [group.children[index - 1], group.children[index]].includes(dragged) ? undefined : nearest.place
  }

  function aim(): void {
    const { left, right, top } = element.value!.getBoundingClientRect()
    const { clientX: x, clientY: y } = latest
    point.value = { x: x - left, y: y - top }
    const place = x > left - margin && x < right + margin ? nearestPlace(node.value!, y) : undefined
    if (place?.group !== target.value?.group || place?.index !== target.value?.index) target.value = place
  }

  const frames = useRafFn(
    () => {
      if (!nodesOf(root.value).includes(node.value!)) return end()
      scrollTowards(scrollerAround(pressed.value!.event.target as Element), latest.clientY)
      aim()
    },
    { immediate: false },
  )

  function end(): void {
    frames.pause()
    pressed.value = node.value = target.value = undefined
  }

  const view = computed(() => pressed.value && window)
  const isOurs = (event: PointerEvent): boolean => event.pointerId === pressed.value?.event.pointerId
  useEventListener(view, 'pointermove', (event: PointerEvent) => {
    if (!isOurs(event)) return
    latest = event
    const start = pressed.value!.event
    if (Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) < leastTravel) return
    node.value = pressed.value!.node
    frames.resume()
  })
  useEventListener(view, 'pointerup', (event: PointerEvent) => {
    if (!isOurs(event)) return
    latest = event
    if (node.value && nodesOf(root.value).includes(node.value)) {
      aim()
      if (target.value) onDrop(node.value, target.value)
    }
    end()
  })
  useEventListener(view, 'pointercancel', (event: PointerEvent) => isOurs(event) && end())
  useEventListener(
    view,
    'keydown',
    (event: KeyboardEvent) => {
      if (event.key !== 'Escape') return
      // The dialog stays open.
      event.preventDefault()
      end()
    },
    { capture: true },
  )

  return {
    node,
    target,
    point,
    press(pressedNode, event) {
      if (event.button !== 0 || !event.isPrimary) return
      ;(event.currentTarget as Element).setPointerCapture(event.pointerId)
      pressed.value = { node: pressedNode, event }
    },
  }
}
