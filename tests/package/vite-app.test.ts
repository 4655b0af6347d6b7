import { afterAll, beforeAll, describe, expect, inject, test, vi } from 'vitest'
import { openPage } from '../support/page'
import { columnOf, newApp } from './new-app'

const app = newApp('tests/package')
beforeAll(() => app.install(inject('packageSpec')))
afterAll(app.remove)

test('all that the kit brings with it is locked', () => expect(app.unlocked()).toEqual([]))

test('the app and the type tests compile against the declarations, which are checked too', async () => {
  expect(await app.run('vue-tsc')).toBe('')
})

const canDrag = () => document.querySelector('.wn-chips-area-list')?.__draggable_component__

/** The size and look of every drawn element of the kit. */
const looksIn = (page) =>
  page.locator(':is(.wn, .wn *):visible').evaluateAll((elements) =>
    elements.map((element) => {
      const { width, height } = element.getBoundingClientRect()
      const { color, backgroundColor, font, borderRadius, borderWidth, opacity } = getComputedStyle(element)
      const name = `${element.localName}.${element.getAttribute('class')}`
      const size = [width, height].map(Math.round)
      return [name, size, color, backgroundColor, font, borderRadius, borderWidth, opacity].join(' | ')
    }),
  )

// A breach of the policy is logged as an error, which fails the test that opened the page.
describe.each([
  ['built, under a strict Content-Security-Policy', 'preview'],
  ['from the development server', 'dev'],
])('%s', (_, command) => {
  let server
  beforeAll(async () => {
    if (command === 'preview') await app.run('vite', 'build')
    server = await app.serve((port) => [
      'node_modules/.bin/vite',
      command,
      '--host=127.0.0.1',
      `--port=${port}`,
    ])
    return server.stop
  })

  describe.each([
    ["with the app's Pinia", '/?pinia'],
    ['with no Pinia installed', '/'],
  ])('%s', (_, path) => {
    test('grids are filtered by the filter row, a store and the Excel-style menu', async () => {
      const page = await openPage(server.url + path)
      const [byRow, byMenu] = [page.locator('#row'), page.locator('#menu')]
      await byRow.getByRole('button', { name: 'Filter Name' }).click()
      await byRow.getByRole('button', { name: 'Condition' }).click()
      await page.getByRole('menuitemradio', { name: 'Starts with' }).click()
      await byRow.getByRole('textbox').fill('m')
      await expect.poll(() => columnOf(byRow)).toEqual(['Mercury', 'Mars'])
      expect(await columnOf(byRow, 2)).toEqual(['2.439,7', '3.389,5'])
      await byRow.getByRole('button', { name: 'Fertig' }).click()

      await page.getByRole('button', { name: 'Large planets' }).click()
      await expect.poll(() => columnOf(byMenu)).toEqual(['Venus', 'Earth'])
      await byMenu.getByRole('button', { name: 'Filter name' }).click()
      await page.getByRole('dialog').getByText('Venus').click()
      await page.getByRole('button', { name: 'Apply' }).click()
      await expect.poll(() => columnOf(byMenu)).toEqual(['Earth'])
    })

    test('a chip is dragged', async () => {
      const page = await openPage(server.url + path)
      await page.waitForFunction(canDrag)
      const from = await page.getByText('Red', { exact: true }).boundingBox()
      const to = await page.getByText('Blue', { exact: true }).boundingBox()
      const y = from.y + from.height / 2
      await page.mouse.move(from.x + 2, y)
      await page.mouse.down()
      await page.locator('.wn-chips-area-held').waitFor()
      await page.mouse.move(from.x + 16, y, { steps: 2 })
      await page.locator('.wn-chips-area-floating').waitFor()
      await page.mouse.move(to.x + to.width, y)
      const labels = page.locator('.wn-chips-area-list .wn-chip-label')
      await expect
        .poll(async () => (await labels.allInnerTexts()).slice(0, 3))
        .toEqual(['Green', 'Blue', 'Red'])
      await page.mouse.up()
      await expect.poll(() => page.locator('output').innerText()).toBe('Green,Blue,Red')
    })
  })

  describe("in Tailwind's components layer", () => {
    const styleOf = (page, selector, name) =>
      page.locator(selector).evaluate((element, name) => getComputedStyle(element)[name], name)

    test('a utility overrides the kit', async () => {
      const page = await openPage(`${server.url}/tailwind.html`)
      expect(await styleOf(page, '#row', 'borderRadius')).toBe('8px')
      expect(await styleOf(page, '#square', 'borderRadius')).toBe('0px')
    })

    test.each(['light', 'dark'])('the kit looks as it does without Tailwind (%s)', async (theme) => {
      async function openFilters(path) {
        const page = await openPage(server.url + path, { reducedMotion: 'reduce' })
        await page.waitForFunction(canDrag)
        await page.evaluate((theme) => {
          document.documentElement.dataset.wnTheme = theme
          // Preflight sets the page's font and margin, which the kit is meant to follow.
          Object.assign(document.body.style, { font: '16px sans-serif', margin: '0' })
          document.querySelector('#square')?.remove()
        }, theme)
        await page.locator('#row').getByRole('button', { name: 'Filter Name' }).click()
        await page.locator('#row').getByRole('textbox').waitFor()
        await page.locator('#menu').getByRole('button', { name: 'Filter name' }).click()
        await page.getByRole('dialog').getByText('Venus').waitFor()
        await page.mouse.move(0, 0)
        return page
      }
      const pages = [await openFilters('/'), await openFilters('/tailwind.html')]
      const boxSizing = await Promise.all(pages.map((page) => styleOf(page, 'body', 'boxSizing')))
      expect(boxSizing, 'preflight is in force').toEqual(['content-box', 'border-box'])
      await vi.waitFor(async () => {
        const [plain, withTailwind] = await Promise.all(pages.map(looksIn))
        expect(plain.length).toBeGreaterThan(100)
        expect(withTailwind).toEqual(plain)
      }, 20_000)
    })
  })

  if (command === 'dev') return
  test('the policy is in force', async () => {
    const { headers } = await fetch(server.url)
    expect(headers.get('Content-Security-Policy')).toMatch(/^default-src 'none'(?!.*unsafe)/)
  })
})
