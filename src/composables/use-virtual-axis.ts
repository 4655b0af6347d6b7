import { computed, nextTick, onActivated, onScopeDispose, shallowRef, triggerRef, watch, type Ref } from 'vue'
import type { Key } from '../query/types'
import { createAxis, type Frame, type ScrollAlign, type Target, type Track } from '../virtual/axis'
import { clamp } from '../virtual/scale'
import { sumSizes, type ItemSize } from '../virtual/size-index'
import { windowOf } from './dom'
import { openScrollPort, type ScrollPort, type Section } from './scroll-port'

export interface VirtualAxisOptions {
  /** Needs `overflow-anchor: none`, or the browser corrects the position a second time. */
  scroller: Readonly<Ref<HTMLElement | null | undefined>>
  /** Offsets run from the inline start, in right-to-left too. */
  horizontal?: boolean
  /** The place of the items, where a vertical scroller has other content before or after them. */
  section?: () => Section | undefined
  count: () => number
  /** A new function means new sizes. */
  itemSize: () => ItemSize
  /** Pixels of sticky content before and after the items, which always covers that much of the viewport. */
  insetStart?: () => number
  insetEnd?: () => number
  /** Pixels drawn beyond each edge. */
  overscan?: () => number
  /** The scroller's size on a server, and until it is measured. */
  initialViewport: () => number
  /** Holds the view still when items come and go above it. Far indexes are read only after a change. */
  keyAt?: (index: number) => Key | undefined
  /** Items come and go at any time. A view at the start then stays there. */
  isLive?: () => boolean
}

export interface ScrollToItemOptions {
  /** Where the item ends up; `start` by default. `nearest` moves as little as it can. */
  align?: ScrollAlign
  smooth?: boolean
  /** Pixels to scroll further than that. */
  offset?: number
}

type Pixels = Readonly<Ref<number>>
type Index = Readonly<Ref<number>>

export interface VirtualAxis {
  /** The range to draw; `end` is not part of it. */
  start: Index
  end: Index
  firstVisible: Index
  lastVisible: Index
  viewportSize: Pixels
  /** The size to give the element that holds the items. */
  extent: Pixels
  /** How far to move the layer of items inside that element. The layer itself must have no length. */
  layerOffset: Pixels
  /** An item's place in the layer. A far one is out of sight, and never enlarges the scroll area. */
  positionOf(index: number): number
  sizeOf(index: number): number
  scrollTo(index: number, options?: ScrollToItemOptions): void
  /** Scrolls by that many viewports, forwards or back. */
  scrollPages(pages: number): void
  /** Corrects `itemSize` with the real sizes of drawn items. A view at the end stays there, unless `leavesEnd`. */
  measure(entries: [index: number, size: number][], leavesEnd?: boolean): void
}

const smoothDuration = 350

/** Virtualises one direction of a scrolling element. */
export function useVirtualAxis(options: VirtualAxisOptions): VirtualAxis {
  let track: Track = { scroll: 0, shift: 0 }
  let port: ScrollPort | undefined
  let gliding: Target | undefined
  const view = () => windowOf(options.scroller.value)
  const axis = createAxis(
    () => track,
    () => port?.read(),
  )
  const changes = shallowRef()
  const refresh = () => triggerRef(changes)
  const count = computed(options.count)
  const itemSize = computed(options.itemSize)
  const declared = computed(() => sumSizes(count.value, itemSize.value))

  // Computed, not watched, so that no render sees a range from before a change.
  const frame = computed(() => {
    void changes.value
    const insets = (options.insetStart?.() ?? 0) + (options.insetEnd?.() ?? 0)
    return axis.update({
      count: count.value,
      declared: declared.value,
      viewport: Math.max(1, (track.size ?? options.initialViewport()) - insets),
      overscan: options.overscan?.() ?? 0,
      keyAt: options.keyAt,
      isLive: options.isLive?.(),
    })
  })
  const part = <Name extends keyof Frame>(name: Name) => computed(() => frame.value[name])
  const sizes = part('sizes')
  const origin = part('origin')
  const extent = part('extent')
  const layerOffset = part('layerOffset')
  const withinCount = (index: number) => clamp(index, 0, count.value - 1)
  const sizeOf = (index: number) => (count.value ? sizes.value.sizeOf(withinCount(index)) : 0)

  /** Changes the geometry, once it has caught up with the list. */
  function change(action: () => void): void {
    void frame.value
    port?.read()
    action()
    refresh()
  }

  watch(
    options.scroller,
    (element, _, onCleanup) => {
      if (!element) return
      void frame.value
      port = openScrollPort(element, !!options.horizontal, track, options.section?.())
      track = port.track
      const leave = port.join({ ...axis, refresh })
      refresh()
      onCleanup(() => {
        leave()
        port = undefined
        track = { ...track, size: undefined, dirty: true }
      })
    },
    { immediate: true, flush: 'sync' },
  )
  // The element can only be scrolled once it has its new extent.
  watch(frame, () => port?.write(), { flush: 'post' })
  onActivated(() => {
    track.dirty = true
    refresh()
  })
  onScopeDispose(() => (gliding = undefined))

  function glide(target: Target): void {
    const { gap } = target
    const distance = (target.gap = axis.offset() - axis.destination(target)) - gap
    const began = performance.now()
    const step = () => {
      if (gliding !== target) return
      const left = Math.max(0, 1 - (performance.now() - began) / smoothDuration)
      change(() => (target.gap = gap + distance * left ** 3))
      if (left && track.target === target) view().requestAnimationFrame(step)
    }
    gliding = target
    view().requestAnimationFrame(step)
  }

  function scrollTo(index: number, { align = 'start', smooth, offset = 0 }: ScrollToItemOptions = {}): void {
    if (typeof index !== 'number' || Number.isNaN(index)) {
      throw new TypeError(`[vue-winnow] scrollTo needs an index, not ${index}.`)
    }
    if (!/^(start|center|end|nearest)$/.test(align)) {
      throw new TypeError(`[vue-winnow] align must be start, center, end or nearest, not ${align}.`)
    }
    const target: Target = { index: Math.floor(index), align, gap: offset, fresh: true }
    change(() => {
      axis.aim(target)
      // The track does not know how far outside its section the page is.
      if (options.section?.()) track.dirty = true
      if (smooth && track.size && count.value && !view().matchMedia?.('(prefers-reduced-motion)').matches)
        glide(target)
    })
    void nextTick(() => (target.fresh = false))
  }

  return {
    start: part('start'),
    end: part('end'),
    firstVisible: part('firstVisible'),
    lastVisible: part('lastVisible'),
    viewportSize: part('viewportSize'),
    extent,
    layerOffset,
    sizeOf,
    scrollTo,
    positionOf(index) {
      const position = sizes.value.offsetOf(withinCount(index)) - origin.value
      return clamp(position, -extent.value, extent.value - layerOffset.value - sizeOf(index))
    },
    scrollPages(pages) {
      change(() => axis.moveTo(axis.offset() + pages * frame.value.viewportSize))
      track.target = undefined
    },
    measure(entries, leavesEnd) {
      // Reading the element straight after a render forces a layout, which exact sizes can do without.
      if (!entries.length) return
      void frame.value
      port?.read()
      if (axis.measure(entries, leavesEnd)) refresh()
    },
  }
}
