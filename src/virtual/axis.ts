import { findAnchor, type KeyAt } from './anchor'
import { clamp, mostDevicePixels, rescale } from './scale'
import { createSizeIndex, type Offsets, type SizeIndex } from './size-index'

export type ScrollAlign = 'start' | 'center' | 'end' | 'nearest'

/** An item that is kept aligned, whatever is measured around it, until the user scrolls or the list changes. */
export interface Target {
  index: number
  align: ScrollAlign
  /** The edge that `nearest` has come to mean. */
  side?: 'start' | 'end'
  /** Pixels past the aligned position, which include what a smooth scroll has yet to cover. */
  gap: number
  /** Just asked for: the index refers to a list that may still be on its way. */
  fresh: boolean
}

/** One scrollbar, which several axes may share. The content offset in view is `scroll + shift`. */
export interface Track {
  scroll: number
  /** How far the content is ahead of the scrollbar: by scaling, or by corrections made during a gesture. */
  shift: number
  /** The element has yet to be scrolled to `scroll`. */
  dirty?: boolean
  /** A gesture is under way, which scrolling the element would cut short. */
  moving?: boolean
  target?: Target
  size?: number
  maxExtent?: number
}

export interface AxisInput {
  count: number
  declared: Offsets
  viewport: number
  overscan: number
  keyAt?: KeyAt
  /** Items come and go at any time, and none above the first are an earlier page. */
  isLive?: boolean
}

export interface Frame {
  start: number
  end: number
  firstVisible: number
  lastVisible: number
  viewportSize: number
  extent: number
  layerOffset: number
  /** The content offset at which the layer of items starts. */
  origin: number
  /** A new object whenever a size has changed. */
  sizes: SizeIndex
}

export interface Axis {
  update(input: AxisInput): Frame
  /** Follows the scrollbar, which has moved by `delta`. */
  scrolled(delta: number): void
  /** Brings the scrollbar back in line with the content, which stays still. */
  settle(): void
  moveTo(offset: number): void
  aim(target: Target): void
  /** Takes the real sizes of drawn items, and tells whether any was news. */
  measure(entries: [index: number, size: number][], leavesEnd?: boolean): boolean
  offset(): number
  destination(target: Target): number
}

const alignments = { start: 0, center: 0.5, end: 1 }
const originStep = 2 ** 20

/** The geometry of one direction of scrolling. `beforeChange` is the last chance to report a scroll in the old list. */
export function createAxis(track: () => Track, beforeChange: () => void): Axis {
  let count = 0
  let viewport = 0
  let declared: Offsets | undefined
  let keyOf: KeyAt | undefined
  let sizes: SizeIndex
  let target: Target | undefined
  let firstVisible = 0
  let lastVisible = -1
  let measured = new Map<number, [key: unknown, size: number]>()
  /** The items that were measured last. The size of any other may be out of date, as after a change of width. */
  let latest: Map<number, number> | undefined
  const seen = new Map<unknown, number>()

  const keyAt: KeyAt = (index) => (index >= 0 && index < count ? keyOf?.(index) : undefined)
  const total = () => sizes.offsetOf(count)
  const extent = () => Math.min(total(), track().maxExtent ?? mostDevicePixels / 2)
  const maxOffset = () => Math.max(0, total() - viewport)
  const maxScroll = () => Math.max(0, extent() - viewport)
  const offset = () => track().scroll + track().shift

  function moveTo(wanted: number): void {
    const to = clamp(wanted, 0, maxOffset())
    const scroll = rescale(to, maxOffset(), maxScroll())
    if (scroll !== track().scroll) track().dirty = true
    track().scroll = scroll
    track().shift = to - scroll
  }

  function settle(): void {
    if (track().shift || total() > extent()) moveTo(offset())
  }

  /** The scrollbar must not run out before the content does, nor the content before the scrollbar. */
  function settleNearEnds(): void {
    const { scroll } = track()
    if (Math.min(scroll, offset(), maxScroll() - scroll, maxOffset() - offset()) < 2 * viewport) settle()
  }

  function destination(to: Target): number {
    const index = clamp(to.index, 0, count - 1)
    const start = sizes.offsetOf(index)
    const room = viewport - sizes.sizeOf(index)
    if (to.align !== 'nearest') return clamp(start - room * alignments[to.align], 0, maxOffset())
    // The side is chosen once, since measuring may yet change the item and its neighbours.
    to.side ??= start < offset() ? 'start' : start - room > offset() ? 'end' : undefined
    return to.side ? clamp(start - Math.max(0, room) * alignments[to.side], 0, maxOffset()) : offset()
  }

  function changeList(input: AxisInput, growth: number): void {
    const before = sizes
    const [from, to] = findAnchor(seen, keyAt, input.count, growth, offset() < 1) ?? [
      firstVisible,
      firstVisible,
    ]
    const known = measured
    measured = new Map()
    latest = undefined
    sizes = createSizeIndex(count, (declared = input.declared))
    // A size follows its item through the likely moves. Any other is measured again when it is drawn.
    for (const [index, entry] of known) {
      const now = [index, index + to - from, index + growth].find(
        (at) => at < count && keyAt(at) === entry[0],
      )
      if (now !== undefined) {
        measured.set(now, entry)
        sizes.resize(now, entry[1])
      }
    }
    if (!before) return
    if (!target?.fresh && count > growth) target = undefined
    let moved = sizes.offsetOf(Math.min(to, count)) - before.offsetOf(from)
    // At the very start, a few new items are news to be seen. A screenful is an earlier page, and the view holds still.
    if (offset() < 1 && (input.isLive || to < 2 || moved < viewport)) moved = 0
    if (input.isLive && track().moving) {
      // Scrolling the element in every frame would stop the gesture.
      track().shift += moved
      settleNearEnds()
    } else if (moved) moveTo(offset() + moved)
    else settle()
  }

  return {
    offset,
    destination,
    settle,
    moveTo,

    update(input) {
      const growth = input.count - count
      keyOf = input.keyAt
      let changed = input.declared !== declared
      if (!changed) for (const [key, index] of seen) changed ||= (keyAt(index) ?? key) !== key
      if (changed && declared) beforeChange()
      const resized = viewport && viewport !== input.viewport
      viewport = input.viewport
      count = input.count
      if (changed) changeList(input, growth)
      else if (resized) settle()
      if (count && target && target === track().target) moveTo(destination(target) + target.gap)

      const top = clamp(offset(), 0, maxOffset())
      const indexBefore = (edge: number) => Math.min(count - 1, sizes.indexAt(edge - 0.01))
      firstVisible = sizes.indexAt(top + 0.5)
      lastVisible = indexBefore(top + viewport)
      seen.clear()
      if (keyOf) for (let index = firstVisible; index <= lastVisible; index++) seen.set(keyAt(index), index)
      seen.delete(undefined)
      const origin = total() > extent() ? top - (top % originStep) : 0
      return {
        start: sizes.indexAt(top - input.overscan),
        end: indexBefore(top + viewport + input.overscan) + 1,
        firstVisible,
        lastVisible,
        viewportSize: viewport,
        extent: extent(),
        layerOffset: origin - track().shift,
        origin,
        sizes,
      }
    },

    scrolled(delta) {
      const { scroll } = track()
      const atEnd = scroll < 1 || scroll > maxScroll() - 1
      // Wheels and keys move by less than half of what one pixel of the thumb does, and move the content one to one.
      const longestStep = Math.max(viewport, atEnd ? 0 : extent() / viewport / 2)
      if (Math.abs(delta) > longestStep) track().shift = rescale(scroll, maxScroll(), maxOffset()) - scroll
      else settleNearEnds()
    },

    aim(to) {
      track().target = target = to
    },

    measure(entries, leavesEnd) {
      const top = offset()
      // The browser rounds both the position and the viewport.
      const atEnd = top > maxOffset() - 2
      // What was on screen before holds still, and items that are new to it make room.
      let anchor = firstVisible
      while (anchor <= lastVisible && !(latest ?? measured).has(anchor)) anchor++
      if (anchor > lastVisible) anchor = firstVisible
      latest = new Map(entries)
      const anchorOffset = sizes.offsetOf(anchor)
      const known = measured.size
      let changed = false
      for (const [index, size] of entries) {
        if (index >= count) continue
        measured.set(index, [keyAt(index), size])
        if (Math.abs(size - sizes.sizeOf(index)) < 0.01) continue
        sizes.resize(index, size)
        changed = true
      }
      if (!changed) return false
      sizes = { ...sizes }
      if (top < 1) return true
      const moved = sizes.offsetOf(anchor) - anchorOffset
      if (atEnd && (!leavesEnd || measured.size > known)) moveTo(Infinity)
      else {
        track().shift += moved
        if (track().moving) settleNearEnds()
        else settle()
      }
      return true
    },
  }
}
