import { createPinia } from 'pinia'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { button, eventually, keys, loaded, mountGrid, numbered } from '../src/grids/grid.fixture'
import { frames } from './support/browser'

const isFromKit = () => /\/src\/(?!.*fixture)|floating|vueuse/.test(new Error().stack)

/** Counts the observers and timers that are live. */
function watchResources() {
  const live = new Set()
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype
    vi.spyOn(prototype, 'observe').mockImplementation(function (...args) {
      if (isFromKit()) live.add(this)
      observe.apply(this, args)
    })
    vi.spyOn(prototype, 'disconnect').mockImplementation(function () {
      live.delete(this)
      disconnect.call(this)
    })
  }
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [begin, end] = [window[start], window[stop]]
    vi.spyOn(window, start).mockImplementation((callback, ...rest) => {
      const id = begin(
        (...args) => (start === 'setInterval' || live.delete(start + id), callback(...args)),
        ...rest,
      )
      if (isFromKit()) live.add(start + id)
      return id
    })
    vi.spyOn(window, stop).mockImplementation((id) => (live.delete(start + id), end(id)))
  }
  onTestFinished(() => vi.restoreAllMocks())
  return live
}

/** The kit's listeners on what outlives a grid. */
function watchListeners() {
  const live = new Set()
  const isCapturing = (options) => !!(options?.capture ?? options === true)
  for (const target of [window, document, document.body, visualViewport]) {
    const { addEventListener, removeEventListener } = target
    vi.spyOn(target, 'addEventListener').mockImplementation((type, listener, options) => {
      const entry = { target, type, listener, capture: isCapturing(options) }
      if (isFromKit()) live.add(entry)
      options?.signal?.addEventListener('abort', () => live.delete(entry))
      addEventListener.call(target, type, listener, options)
    })
    vi.spyOn(target, 'removeEventListener').mockImplementation((type, listener, options) => {
      for (const entry of live) {
        if (
          entry.target === target &&
          entry.type === type &&
          entry.listener === listener &&
          entry.capture === isCapturing(options)
        )
          live.delete(entry)
      }
      removeEventListener.call(target, type, listener, options)
    })
  }
  return live
}

test(
  'mounting, editing, scrolling, opening a menu and unmounting leaves nothing behind',
  { timeout: 120_000 },
  async () => {
    await loaded()
    const pinia = createPinia()
    const live = watchResources()
    const listeners = watchListeners()
    const columns = [{ field: 'name', editable: true, resizable: true, summaries: ['count'] }]
    async function round(whileOpen) {
      const props = {
        data: numbered(500),
        columns,
        allowFiltering: true,
        filterMode: 'excelStyleFilter',
        rowSelection: 'multiple',
      }
      const { cell, scroller, wrapper, host } = await mountGrid(props, { pinia })
      await userEvent.click(cell(0, 'name'))
      await keys('x{Enter}')
      scroller.scrollTop = 900
      await button('Filter name').click()
      await eventually(() => page.getByRole('dialog').query()?.style.opacity).toBe('1')
      await whileOpen?.()
      wrapper.unmount()
      host.remove()
      await frames()
    }

    await round(() => expect([live.size > 0, listeners.size > 0]).toEqual([true, true]))
    for (let count = 1; count < 20; count++) await round()

    await eventually(() => [...live]).toEqual([])
    expect([...listeners].map(({ type }) => type)).toEqual([])
    expect(document.querySelector('[popover]')).toBeNull()
    expect(pinia.state.value).toEqual({})
  },
)
