import { nextTick, onMounted, onUnmounted, onUpdated } from 'vue'
import { windowOf } from './dom'

/** Items far smaller than their estimate fill the screen over several frames, instead of blocking one. */
const mostPasses = 20

export interface Measurer {
  afterRender(): void
  stop(): void
}

/**
 * Reports the lengths of `elements` after each render and whenever one is resized, before the browser paints.
 * A hidden or missing element has the length NaN. `resizesScroller` tells that a report may resize an observed ancestor,
 * which must not happen inside an observer's callback, and so waits for the next frame.
 */
export function createMeasurer(
  length: 'width' | 'height',
  elements: () => (Element | undefined)[],
  report: (sizes: number[]) => void,
  resizesScroller?: () => unknown,
): Measurer {
  let observer: ResizeObserver | undefined
  let view: ReturnType<typeof windowOf> | undefined
  let frame = 0
  let passes = 0

  // The computed style is fractional, and true inside a dialog that is being scaled. Empty items count as one
  // pixel, or a list of them would be drawn whole.
  const sizeOf = (element?: Element) =>
    element ? Math.max(1, parseFloat(windowOf(element).getComputedStyle(element)[length])) : NaN
  const measure = () => report(elements().map(sizeOf))
  const onResize = () => (resizesScroller?.() ? view?.requestAnimationFrame(measure) : measure())

  function stop(): void {
    observer?.disconnect()
    view?.cancelAnimationFrame(frame)
  }

  function afterRender(): void {
    stop()
    if (passes++ < mostPasses) measure()
    void nextTick(() => (passes = 0))
    const first = elements().find(Boolean)
    if (!first || !windowOf(first).ResizeObserver) return
    if (view !== windowOf(first)) observer = new (view = windowOf(first)).ResizeObserver(onResize)
    // To observe from within an observer's callback would raise a "ResizeObserver loop" error.
    frame = view.requestAnimationFrame(() => {
      for (const element of elements()) if (element) observer?.observe(element)
    })
  }

  return { afterRender, stop }
}

/** The same, after each render of the calling component. */
export function useMeasuring(...settings: Parameters<typeof createMeasurer>): void {
  const { afterRender, stop } = createMeasurer(...settings)
  onMounted(afterRender)
  onUpdated(afterRender)
  onUnmounted(stop)
}
