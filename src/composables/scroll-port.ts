import type { Track } from '../virtual/axis'
import { clamp, mostDevicePixels, mostFirefoxPixels } from '../virtual/scale'
import { isRtl } from './direction'
import { windowOf } from './dom'
import { sizeObserver } from './observe'

export interface PortClient {
  scrolled(delta: number): void
  settle(): void
  refresh(): void
}

/** Keeps a track and one direction of a scrolling element in step, for all the lists that scroll with it. */
export interface ScrollPort {
  track: Track
  read(): void
  write(): void
  /** Returns the function that leaves again. The last client to leave closes the port. */
  join(client: PortClient): () => void
}

/** The part of a scroller's content that a list takes. */
export interface Section {
  top(): number
  height(): number
}

/** A gesture is over after this many milliseconds without a scroll event. */
const idleDelay = 150

/** An element that nothing limits grows with its content, and would have every item drawn. */
const largestViewport = 10_000

const eventTypes = ['scroll', 'resize']

const verticalPorts = /* @__PURE__ */ new WeakMap<HTMLElement, ScrollPort>()
const horizontalPorts = /* @__PURE__ */ new WeakMap<HTMLElement, ScrollPort>()

/**
 * The element's port. If it has none yet, the new one carries on from `track`.
 * With a `section`, the port covers only the stretch of vertical scrolling that passes over it.
 */
export function openScrollPort(
  element: HTMLElement,
  horizontal: boolean,
  track: Track,
  section?: Section,
): ScrollPort {
  // A section has one list, so its port is not shared.
  const ports = section ? undefined : horizontal ? horizontalPorts : verticalPorts
  const open = ports?.get(element)
  if (open) return open

  const clients = new Set<PortClient>()
  const sign = () => (horizontal && isRtl(element) ? -1 : 1)
  const lead = () => section?.top() ?? 0
  const position = () =>
    clamp(
      horizontal ? element.scrollLeft * sign() : element.scrollTop - lead(),
      0,
      section ? section.height() - size() : Infinity,
    )
  const size = () => (horizontal ? element.clientWidth : element.clientHeight)
  const refresh = () => clients.forEach((client) => client.refresh())
  let view = windowOf(element)
  let lastPosition = 0
  let idleTimer: ReturnType<typeof setTimeout> | undefined

  function read(): void {
    const visible = size()
    // An element that is hidden, or moved to another window, forgets its position, so it is given back later.
    if (!visible || view !== windowOf(element)) track.dirty = true
    view = windowOf(element)
    if (!visible) return
    track.size = Math.min(visible, largestViewport)
    const zoom = Math.max(1, element.currentCSSZoom || 1)
    const longest =
      'mozInnerScreenX' in view ? mostFirefoxPixels : mostDevicePixels / Math.max(2, view.devicePixelRatio)
    track.maxExtent = Math.floor(longest / zoom)
    const delta = position() - lastPosition
    if (track.dirty || !delta) return
    track.scroll = lastPosition += delta
    track.target = undefined
    track.moving = true
    for (const client of clients) client.scrolled(delta)
    clearTimeout(idleTimer)
    idleTimer = setTimeout(() => {
      read()
      track.moving = false
      for (const client of clients) client.settle()
      refresh()
    }, idleDelay)
  }

  function write(): void {
    if (!track.dirty || !size()) return
    const to = Math.round(track.scroll)
    // A page that is scrolled to somewhere around its section stays there, unless an item was asked for.
    if (track.target || to !== position()) {
      element.scrollTo?.({ [horizontal ? 'left' : 'top']: to * sign() + lead(), behavior: 'instant' })
    }
    lastPosition = position()
    track.dirty = false
    refresh()
  }

  function sync(): void {
    read()
    refresh()
  }

  const observer = sizeObserver(sync)
  const events = element === view.document.documentElement ? view : element
  if (events === element) observer.observe(element)
  for (const type of eventTypes) events.addEventListener(type, sync)

  const port: ScrollPort = {
    track,
    read,
    write,
    join(client) {
      clients.add(client)
      if (!track.size) read()
      return () => {
        clients.delete(client)
        // A long jump replaces every row of a two-way list in one render, and the new rows carry on from the old.
        queueMicrotask(() => {
          if (clients.size) return
          ports?.delete(element)
          observer.disconnect()
          for (const type of eventTypes) events.removeEventListener(type, sync)
          clearTimeout(idleTimer)
        })
      }
    },
  }
  ports?.set(element, port)
  return port
}
