// These tests run under jsdom and under happy-dom, as an app's own would. Nothing here may stub or patch the DOM.
import { DOMWrapper, flushPromises, mount } from '@vue/test-utils'
import { expect, onTestFinished, vi } from 'vitest'
import Winnow from 'vue-winnow'

export const films = () => [
  { id: 1, title: 'Jaws', year: 1975, genre: 'thriller', tags: ['sea'] },
  { id: 2, title: 'Alien', year: 1979, genre: 'horror', tags: ['space', 'cat'] },
  { id: 3, title: 'Heat', year: 1995, genre: 'thriller', tags: [] },
]

/** Mounts a template. The test fails if anything is logged or thrown, up to and including the unmounting. */
export async function mountApp(template, setup = {}, { attached = true } = {}) {
  const problems = []
  const note = (problem) => problems.push(problem?.stack ?? String(problem))
  const spies = ['warn', 'error'].map((level) => vi.spyOn(console, level).mockImplementation(note))
  const onError = (event) => note(event.error)
  window.addEventListener('error', onError)
  const wrapper = mount(
    { template, setup: typeof setup === 'function' ? setup : () => setup },
    { attachTo: attached ? document.body : undefined, global: { plugins: [Winnow] } },
  )
  onTestFinished(async () => {
    await vi.dynamicImportSettled()
    wrapper.unmount()
    await flushPromises()
    window.removeEventListener('error', onError)
    for (const spy of spies) spy.mockRestore()
    expect([...new Set(problems)]).toEqual([])
    expect(document.body.innerHTML).toBe('')
  })
  await vi.dynamicImportSettled()
  await flushPromises()
  return wrapper
}

const body = () => new DOMWrapper(document.body)
const nameOf = (found) => found.attributes('aria-label') ?? found.text()

/** Waits for an element, by its selector and perhaps its accessible name. */
export async function find(selector, name = undefined) {
  await vi.dynamicImportSettled()
  return vi.waitFor(
    () => {
      const all = body().findAll(selector)
      const found = all.find((one) => name === undefined || nameOf(one) === name)
      if (!found) throw new Error(`No ${selector} is named "${name}". There are: ${all.map(nameOf)}.`)
      return found
    },
    { timeout: 3000, interval: 10 },
  )
}

export const click = async (selector, name = undefined) => (await find(selector, name)).trigger('click')
export const press = (key) => new DOMWrapper(document.activeElement).trigger('keydown', { key })

export function expectTexts(selector) {
  const texts = () => [...document.querySelectorAll(selector)].map((element) => element.textContent.trim())
  return expect.poll(texts, { timeout: 3000, interval: 10 })
}

export const cellsOf = (field) => `[data-section="body"] > [data-field="${field}"]`
export const expectTitles = (...titles) => expectTexts(cellsOf('title')).toEqual(titles)
export const expectGone = (selector) => expectTexts(selector).toEqual([])
