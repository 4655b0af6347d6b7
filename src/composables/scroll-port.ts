import type { Track } from '../virtual/axis'
import { MAX_DEVICE_PIXELS } from '../virtual/scale'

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

/** A gesture is over after this many milliseconds without a scroll event. */
const IDLE_DELAY = 150

/** An element that nothing limits grows with its content, and would have every item drawn. */
const MAX_VIEWPORT = 10_000

const verticalPorts = /* @__PURE__ */ new WeakMap<HTMLElement, ScrollPort>()
const horizontalPorts = /* @__PURE__ */ new WeakMap<HTMLElement, ScrollPort>()

/** The element's port. If it has none yet, the new one carries on from `track`. */
export function openScrollPort(element: HTMLElement, horizontal: boolean, track: Track): ScrollPort {
  const ports = horizontal ? horizontalPorts : verticalPorts
  const open = ports.get(element)
  if (open) return open

  const clients = new Set<PortClient>()
  const sign = () => (horizontal && getComputedStyle(element).direction === 'rtl' ? -1 : 1)
  const position = () => Math.max(0, horizontal ? element.scrollLeft * sign() : element.scrollTop)
  const size = () => (horizontal ? element.clientWidth : element.clientHeight)
  const refresh = () => clients.forEach((client) => client.refresh())
  let lastPosition = 0
  let idleTimer: ReturnType<typeof setTimeout> | undefined

  function read(): void {
    const visible = size()
    // A hidden element forgets its position, so it is given back later.
    if (!visible) return void (track.dirty = true)
    track.size = Math.min(visible, MAX_VIEWPORT)
    track.maxExtent = Math.floor(MAX_DEVICE_PIXELS / Math.max(2, devicePixelRatio))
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
    }, IDLE_DELAY)
  }

  function write(): void {
    if (!track.dirty || !size()) return
    element.scrollTo({
      [horizontal ? 'left' : 'top']: Math.round(track.scroll) * sign(),
      behavior: 'instant',
    })
    lastPosition = position()
    track.dirty = false
  }

  function sync(): void {
    read()
    refresh()
  }

  const observer = new ResizeObserver(sync)
  observer.observe(element)
  element.addEventListener('scroll', sync, { passive: true })

  const port: ScrollPort = {
    track,
    read,
    write,
    join(client) {
      if (clients.add(client).size === 1) read()
      return () => {
        clients.delete(client)
        if (clients.size) return
        ports.delete(element)
        observer.disconnect()
        element.removeEventListener('scroll', sync)
        clearTimeout(idleTimer)
      }
    },
  }
  ports.set(element, port)
  return port
}
