import { createPinia } from 'pinia'
import { expect, onTestFinished, test, vi } from 'vitest'
import { cdp, page, userEvent } from 'vitest/browser'
import { button, eventually, keys, loaded, mountGrid, numbered } from '../src/components/grid/grid.fixture'
import { frames } from './support/browser'

/** Counts the observers and timers that are live. */
function watchResources() {
  const live = new Set()
  for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
    const { observe, disconnect } = prototype
    vi.spyOn(prototype, 'observe').mockImplementation(function (...args) {
      if (/\/src\/|floating|vueuse/.test(new Error().stack)) live.add(this)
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
      if (/\/src\/(?!.*fixture)|floating|vueuse/.test(new Error().stack)) live.add(start + id)
      return id
    })
    vi.spyOn(window, stop).mockImplementation((id) => (live.delete(start + id), end(id)))
  }
  onTestFinished(() => vi.restoreAllMocks())
  return live
}

async function globalListeners() {
  const frame = `[...document.querySelectorAll('iframe')].find((frame) => frame.contentWindow.leakTest).contentWindow`
  const names = []
  for (const target of ['', '.document', '.document.body', '.visualViewport']) {
    const { result } = await cdp().send('Runtime.evaluate', { expression: frame + target })
    const { listeners } = await cdp().send('DOMDebugger.getEventListeners', {
      objectId: result.objectId,
      pierce: true,
      depth: 0,
    })
    names.push(...listeners.map(({ type }) => `${target} ${type}`))
  }
  return names.sort()
}

test(
  'mounting, editing, scrolling, opening a menu and unmounting leaves nothing behind',
  { timeout: 120_000 },
  async () => {
    window.leakTest = true
    await loaded()
    const pinia = createPinia()
    const live = watchResources()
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

    // The first round also brings the test tools' own listeners.
    await round()
    const before = await globalListeners()
    await round(async () => {
      expect((await globalListeners()).length).toBeGreaterThan(before.length)
      expect(live.size).toBeGreaterThan(0)
    })
    for (let count = 2; count < 20; count++) await round()

    await eventually(() => [...live]).toEqual([])
    expect(await globalListeners()).toEqual(before)
    expect(document.querySelector('[popover]')).toBeNull()
    expect(pinia.state.value).toEqual({})
  },
)
