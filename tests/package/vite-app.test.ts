import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest'
import { openPage } from '../support/page'
import { columnOf, newApp } from './new-app'

const app = newApp('tests/package')
beforeAll(() => app.install(inject('packageSpec')))
afterAll(app.remove)

test('the app and the type tests compile against the declarations, which are checked too', async () => {
  expect(await app.run('vue-tsc')).toBe('')
})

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
      await page.waitForFunction(() => document.querySelector('.wn-chips-area-list')?.__draggable_component__)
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

  if (command === 'dev') return
  test('the policy is in force', async () => {
    const { headers } = await fetch(server.url)
    expect(headers.get('Content-Security-Policy')).toMatch(/^default-src 'none'(?!.*unsafe)/)
  })
})
