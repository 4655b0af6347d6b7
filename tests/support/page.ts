import axe from 'axe-core'
import { chromium } from 'playwright'
import { expect, inject, onTestFinished } from 'vitest'
import { launchOptions } from './find-chromium'

let defaultBrowser

/** Makes `openPage` use this browser in place of Chromium. */
export function useBrowser(browser) {
  defaultBrowser = browser
}

/** Connects to the run's own Chromium, if it has one. Closing a connection closes only the pages that it opened. */
export function openBrowser() {
  const endpoint = inject('browserEndpoint')
  return endpoint ? chromium.connect(endpoint) : chromium.launch(launchOptions())
}

/** Opens a URL for one test, which fails if the page logs an error or a Vue warning. Only loopback is reachable. */
export async function openPage(
  url,
  contextOptions = {},
  sharedBrowser = defaultBrowser,
  expectedErrors = undefined,
) {
  const browser = sharedBrowser ?? (await openBrowser())
  const page = await browser.newPage({
    viewport: { width: 1440, height: 900 },
    locale: 'en-US',
    ...contextOptions,
  })
  const problems = []
  page.on('pageerror', (error) => problems.push(error.message))
  page.on('console', (message) => {
    if (expectedErrors?.test(message.text())) return
    if (message.type() === 'error' || message.text().includes('[Vue warn]')) problems.push(message.text())
  })
  // Routing pauses every request. Firefox and the run's own Chromium are held to loopback by their settings instead.
  if (browser.browserType() === chromium && !inject('browserEndpoint'))
    await page.route(
      ({ hostname }) => !['127.0.0.1', 'localhost', '[::1]'].includes(hostname),
      (route) => route.fulfill({ status: 204 }),
    )
  onTestFinished(async () => {
    await (sharedBrowser ? page : browser).close()
    expect(problems).toEqual([])
  })
  await page.goto(url)
  return page
}

export function openPlayground(name, contextOptions = {}, { expectedErrors } = {}) {
  return openPage(`${inject('pagesUrl')}playground/#/${name}`, contextOptions, undefined, expectedErrors)
}

/** A handle on a fixture that `playground-server.ts` has built, by its name without the extension. */
export function importFixture(page, name) {
  // As text, because the test runner would rewrite the import.
  return page.evaluateHandle(`import('/${name}.fixture.js')`)
}

/** What axe finds wrong with a page, or with a part of it. */
export async function violationsOf(page, selector = 'html') {
  await page.evaluate(axe.source)
  return page.evaluate(async (selector) => {
    // Describing the elements that pass would take most of the time.
    const { violations } = await window.axe.run(selector, { resultTypes: ['violations'] })
    return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)
  }, selector)
}

/** Moves a held scrollbar thumb. Chromium may drop a second move in one frame, so the last pixel gets its own. */
export async function moveThumb(page, x, y, steps) {
  await page.mouse.move(x, y - 1, { steps })
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))))
  await page.mouse.move(x, y)
}
