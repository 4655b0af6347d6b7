import { watch, type Ref } from 'vue'
import { windowOf } from './dom'

interface Observer<Target> {
  observe(target: Target, options?: never): void
  disconnect(): void
}

const animationEvents = ['animationstart', 'animationend'] as const

/**
 * A ResizeObserver for one element, which does nothing in a DOM that has none. It also reports that the element was
 * moved, perhaps to another window: only a CSS animation tells of that, by starting again.
 */
export function sizeObserver(report: () => void): Observer<HTMLElement> {
  let target: HTMLElement | undefined
  let observer: ResizeObserver | undefined

  function observe(element: HTMLElement): void {
    disconnect()
    target = element
    const { ResizeObserver } = windowOf(element)
    if (ResizeObserver && !(observer instanceof ResizeObserver)) observer = new ResizeObserver(report)
    observer?.observe(element)
    for (const type of animationEvents) element.addEventListener(type, onAnimation)
  }

  function disconnect(): void {
    observer?.disconnect()
    for (const type of animationEvents) target?.removeEventListener(type, onAnimation)
  }

  function onAnimation(event: AnimationEvent): void {
    if (event.animationName !== 'wn-attached' || !target) return
    event.stopPropagation()
    observe(target)
  }

  return { observe, disconnect }
}

/**
 * Observes an element for as long as it is there. VueUse has the like, but it is one module: importing it here would
 * pull all that the on-demand parts use of it into the first chunk.
 */
export function observe<Target extends Element>(
  target: Readonly<Ref<Target | null | undefined>>,
  create: (view: ReturnType<typeof windowOf>) => Observer<Target>,
  options?: MutationObserverInit,
): void {
  watch(
    target,
    (element, _, onCleanup) => {
      if (!element) return
      const observer = create(windowOf(element))
      observer.observe(element, options as never)
      onCleanup(() => observer.disconnect())
    },
    { flush: 'post' },
  )
}

/** Reports a frame after each resize, since an observer must not change sizes in its own frame. */
export function observeSize(target: Readonly<Ref<HTMLElement | null | undefined>>, report: () => void): void {
  observe(target, () => sizeObserver(() => windowOf(target.value).requestAnimationFrame(report)))
}
