import { useEventListener } from '@vueuse/core'
import { computed, onScopeDispose, shallowRef } from 'vue'
import { clamp } from '../virtual/scale'
import { windowOf } from './dom'

/** The pointer's position in the window. */
export interface Point {
  x: number
  y: number
}

export interface Drag {
  /** Called on every frame, so that it can scroll while the pointer rests, and once more before a drop. */
  move(point: Point): void
  /** `isDropped` is false after Escape, and when the browser takes the pointer away. */
  end(isDropped: boolean): void
}

export interface PointerDrag {
  /** Follows a pointer that has just gone down. `begin` is called once it has travelled far enough to mean a drag. */
  press(event: PointerEvent, begin: () => Drag): void
  cancel(): void
}

const leastTravel = 4
/** How near to an edge scrolling starts. */
const scrollingEdge = 40

/** How many pixels of the window one of an element's own pixels covers, under transforms and `zoom`. */
export function scaleOf(element: HTMLElement): Point {
  const { width, height } = element.getBoundingClientRect()
  // The element's own size is rounded, so a difference of less than a pixel is no scaling.
  const ratio = (seen: number, own: number): number => (own && Math.abs(seen - own) >= 1 ? seen / own : 1)
  return { x: ratio(width, element.offsetWidth), y: ratio(height, element.offsetHeight) }
}

/** A point of the window in an element's own pixels, from its top left corner. */
export function pointWithin(element: HTMLElement, { x, y }: Point): Point {
  const { left, top } = element.getBoundingClientRect()
  const scale = scaleOf(element)
  return { x: (x - left) / scale.x, y: (y - top) / scale.y }
}

/** Scrolls an element a step when a position is near one of its edges, and faster the nearer. */
export function scrollAtEdges(scroller: Element, axis: keyof Point, point: Point): void {
  const { document, innerWidth, innerHeight } = windowOf(scroller)
  const isPage = scroller === document.documentElement
  const box = isPage
    ? { left: 0, top: 0, right: innerWidth, bottom: innerHeight }
    : scroller.getBoundingClientRect()
  const [start, end] = axis === 'x' ? [box.left, box.right] : [box.top, box.bottom]
  const beyond =
    Math.min(0, point[axis] - start - scrollingEdge) + Math.max(0, point[axis] - end + scrollingEdge)
  if (beyond)
    scroller.scrollBy?.({ [axis === 'x' ? 'left' : 'top']: clamp(beyond / 2, -20, 20), behavior: 'instant' })
}

/** Dragging by mouse, pen or touch. */
export function usePointerDrag(): PointerDrag {
  const pressed = shallowRef<{ event: PointerEvent; begin: () => Drag; view: Window }>()
  let drag: Drag | undefined
  let hasBegun = false
  let point: Point = { x: 0, y: 0 }
  onScopeDispose(() => (drag = undefined))

  function follow(followed: Drag): void {
    if (drag !== followed) return
    followed.move(point)
    view.value?.requestAnimationFrame?.(() => follow(followed))
  }

  function end(isDropped: boolean): void {
    if (isDropped) drag?.move(point)
    const ended = drag
    drag = undefined
    ended?.end(isDropped)
  }

  /** The pointer is still followed until it is let go, for the sake of the click that comes then. */
  function cancel(): void {
    if (!hasBegun) pressed.value = undefined
    end(false)
  }

  function release(isDropped: boolean): void {
    // The click that follows a drag is no click on what was dragged. It comes in this same task, if at all.
    const target = view.value
    if (hasBegun && target) {
      const swallow = (click: Event): void => click.stopPropagation()
      target.addEventListener('click', swallow, true)
      target.setTimeout(() => target.removeEventListener('click', swallow, true))
    }
    end(isDropped)
    pressed.value = undefined
    hasBegun = false
  }

  const view = computed(() => pressed.value?.view)
  function onPointer(type: 'pointermove' | 'pointerup' | 'pointercancel', listener: () => void): void {
    function onEvent({ pointerId, clientX, clientY }: PointerEvent): void {
      if (pointerId !== pressed.value?.event.pointerId) return
      point = { x: clientX, y: clientY }
      listener()
    }
    useEventListener(view, type, onEvent, { capture: true })
  }
  onPointer('pointermove', () => {
    if (hasBegun || !pressed.value) return
    const { event, begin } = pressed.value
    if (Math.hypot(point.x - event.clientX, point.y - event.clientY) < leastTravel) return
    hasBegun = true
    drag = begin()
    follow(drag)
  })
  onPointer('pointerup', () => release(true))
  onPointer('pointercancel', () => release(false))

  function onKeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || (hasBegun && !drag)) return
    // A dialog around the drag stays open.
    event.preventDefault()
    event.stopPropagation()
    cancel()
  }
  useEventListener(view, 'keydown', onKeydown, { capture: true })

  return {
    press(event, begin) {
      if (event.button !== 0 || !event.isPrimary || drag) return
      hasBegun = false
      pressed.value = { event, begin, view: windowOf(event.target as Node) }
    },
    cancel,
  }
}
