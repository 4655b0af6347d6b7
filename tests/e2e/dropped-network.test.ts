import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build, preview } from 'vite'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { sourceAliases } from '../../scripts/source-aliases'
import { openBrowser } from '../support/page'

let browser, url, firstScreen

// A production build, since what a browser remembers of a failed import depends on real chunks and their preloads.
beforeAll(async () => {
  const outDir = mkdtempSync(join(tmpdir(), 'winnow-built-'))
  const config = {
    configFile: false,
    logLevel: 'error',
    root: 'tests/e2e/built-app',
    plugins: [vue({ isProduction: true })],
    define: { 'process.env.NODE_ENV': '"production"' },
    resolve: { alias: sourceAliases },
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  }
  const { output } = await build(config)
  const entry = output.find(({ isEntry }) => isEntry)
  firstScreen = [entry.fileName, ...entry.imports]
  const server = await preview(config)
  url = server.resolvedUrls.local[0]
  browser = await openBrowser()
  return async () => {
    await browser.close()
    await server.close()
    rmSync(outDir, { recursive: true })
  }
}, 120_000)

/** Opens the app with the network down for the chunks that load on demand, or for those of them that `only` matches. */
async function open({ isDown = true, search = '', only = /./ } = {}) {
  const page = await browser.newPage({ locale: 'en-US', viewport: { width: 900, height: 600 } })
  const uncaught = []
  page.on('pageerror', (error) => uncaught.push(error.message))
  onTestFinished(async () => {
    await page.close()
    expect(uncaught).toEqual([])
  })
  const network = { isDown }
  await page.route(
    ({ pathname }) =>
      pathname.endsWith('.js') && !firstScreen.includes(pathname.slice(1)) && only.test(pathname),
    (route) => (network.isDown ? route.abort('internetdisconnected') : route.continue()),
  )
  await page.goto(url + search, { waitUntil: 'networkidle' })
  const notices = () => page.getByRole('alert').allInnerTexts()
  return {
    page,
    network,
    cell: page.getByRole('gridcell', { name: 'bee' }),
    button: (name) => page.getByRole('button', { name }),
    isTold: () => expect.poll(notices).toEqual([expect.stringContaining('could not be loaded')]),
    isQuiet: () => expect.poll(notices).toEqual([]),
  }
}

test.each([
  ['a double click', ({ cell }) => cell.dblclick(), 'bee'],
  ['Enter', ({ cell }) => cell.press('Enter'), 'bee'],
  ['typing', ({ cell }) => cell.pressSequentially('wasp'), 'wasp'],
])('%s opens an editor once the network is back, and the other parts follow', async (_, gesture, text) => {
  const app = await open()
  await app.isTold()
  await app.cell.dblclick()
  await app.page.waitForLoadState('networkidle')
  await app.isTold()
  app.network.isDown = false
  await gesture(app)
  await expect.poll(() => app.page.locator('[data-editing] input').inputValue()).toBe(text)
  await app.isQuiet()
  await app.button('Export').waitFor()
})

test.each([
  ['Retry', ({ button }) => button('Retry').click()],
  [
    'coming back online',
    async ({ page }) => {
      await page.context().setOffline(true)
      await page.context().setOffline(false)
    },
  ],
])('%s brings the toolbar and the summaries', async (_, recover) => {
  const app = await open()
  await app.isTold()
  app.network.isDown = false
  await recover(app)
  await app.isQuiet()
  await app.button('Export').waitFor()
  await app.page.locator('[data-section="summary"]').getByText('Count').waitFor()
})

test.each([
  ['Filter name', 'dialog'],
  ['Advanced filter', 'dialog'],
  ['Columns', 'dialog'],
])('"%s" says that it failed, does not open unasked, and opens on the next click', async (name, role) => {
  const { page, network, button, isTold, isQuiet } = await open({ isDown: false })
  network.isDown = true
  await button(name).click()
  await isTold()
  network.isDown = false
  await button('Retry').click()
  await isQuiet()
  expect(await page.getByRole(role).count()).toBe(0)
  await button(name).click()
  await page.getByRole(role).waitFor()
})

test('an export says that it failed, and works on the next click', async () => {
  const { page, network, button, isTold, isQuiet } = await open({ isDown: false })
  network.isDown = true
  await button('Export').click()
  await isTold()
  await button('Retry').waitFor()
  network.isDown = false
  await Promise.all([page.waitForEvent('download'), button('Export').click()])
  await isQuiet()
})

test('a change that an app makes on mounting stays pending, and Retry saves it', async () => {
  const { page, network, isQuiet } = await open({ search: '?change' })
  const failure = page.getByRole('alert').filter({ hasText: 'Saving failed' })
  await failure.waitFor()
  await page.locator('[data-change="update"]').getByText('wasp').waitFor()
  expect(await page.getByTestId('saved').innerText()).toBe('ant bee')
  network.isDown = false
  await failure.getByRole('button', { name: 'Retry' }).click()
  await page.getByText('ant wasp').waitFor()
  await isQuiet()
})

test('a filter applies without the code of its chips, which Retry brings', async () => {
  const { page, network, button, isTold, isQuiet } = await open({ search: '?filtered' })
  await isTold()
  expect(await page.locator('[data-section="body"]').allTextContents()).toEqual(['bee'])
  network.isDown = false
  await button('Retry').click()
  await isQuiet()
  await button('Contains b').first().waitFor()
})

test('Select all works on the next click', async () => {
  const { page, network, isTold } = await open()
  await page.getByRole('checkbox', { name: 'Select all' }).click()
  await isTold()
  network.isDown = false
  await page.getByRole('checkbox', { name: 'Select all' }).click()
  await page.getByText('2 selected').waitFor()
})

test('a popup is seen without the code that places it', async () => {
  const { page, button, isTold } = await open({ only: /place-popup/ })
  await button('Columns').click()
  await isTold()
  expect(await page.getByRole('dialog').evaluate((popup) => getComputedStyle(popup).opacity)).toBe('1')
})

test('a chips area says by itself that its drag code failed, and tries again under the pointer', async () => {
  const { page, network, isTold, isQuiet } = await open({ search: '?chips' })
  await isTold()
  network.isDown = false
  await page.getByText('Red').hover()
  await isQuiet()
  await page.waitForFunction(() => document.querySelector('.wn-chips-area-list').__draggable_component__)
})
