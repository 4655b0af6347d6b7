// Tests what `vitepress build` wrote to site/dist.
import { existsSync } from 'node:fs'
import { chromium } from 'playwright'
import { preview } from 'vite'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { liveExamples } from '../../scripts/docs/copies.js'
import { filesIn, read } from '../../scripts/docs/pages.js'
import { launchOptions } from '../support/find-chromium'
import { openPage } from '../support/page'

const outDir = 'site/dist'
let server, browser

beforeAll(async () => {
  server = await preview({
    configFile: false,
    appType: 'mpa',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  })
  browser = await chromium.launch(launchOptions())
})
afterAll(() => Promise.all([browser.close(), server.close()]))

const open = (path, options = {}) => openPage(server.resolvedUrls.local[0] + path, options, browser)

test('every link leads to a page and an anchor that exist', () => {
  const pages = new Map(filesIn(outDir, '.html').map((file) => [file, read(file)]))
  const dead = []
  for (const [file, html] of pages) {
    for (const [, href] of html.matchAll(/<a [^>]*?href="(?!https?:)([^"]*)"/g)) {
      const { pathname, hash } = new URL(href, `file://${file.slice(outDir.length)}`)
      const target = outDir + pathname.replace(/\/$/, '/index.html')
      const id = `id="${decodeURIComponent(hash.slice(1))}"`
      if (!existsSync(target) || (hash && !pages.get(target)?.includes(id))) dead.push(`${file}: ${href}`)
    }
  }
  expect(pages.size).toBeGreaterThan(filesIn('docs', '.md').length)
  expect(dead).toEqual([])
})

function followLink(href) {
  const link = document.body.appendChild(Object.assign(document.createElement('a'), { href }))
  link.click()
  link.remove()
}

/** What is wrong with each example on a page. This runs in the browser. */
function faultsOf(examples) {
  const shows = (root, selector) => [...root.querySelectorAll(selector)].some((part) => part.innerText.trim())
  return examples.flatMap((example) => {
    const { file, state } = example.dataset
    if (state !== 'running') return `${file} is ${state}`
    if (!example.innerText.trim() || !example.offsetHeight) return `${file} shows nothing`
    const grids = [...example.querySelectorAll('.wn-grid')].filter((grid) => grid.offsetHeight)
    if (grids.some((grid) => !shows(grid, '[data-section="body"] [role="gridcell"]')))
      return `${file} shows no rows`
    return shows(example, '[role="alert"]') ? `${file} shows an error` : []
  })
}

// One tab follows links from page to page, which is several times quicker than loading the site for each.
test('every live example runs', { timeout: 300_000 }, async () => {
  const examples = liveExamples().filter(({ page }) => page.startsWith('docs/'))
  expect(examples.length).toBeGreaterThan(0)
  const page = await open('limits.html')
  await page.waitForLoadState('networkidle')
  const shown = page.locator('.live-example')
  let source
  page.on('console', (message) => message.type() === 'error' && console.error(`${source}: ${message.text()}`))

  for (source of new Set(examples.map((example) => example.page))) {
    const files = examples.filter((example) => example.page === source).map(({ file }) => file)
    await page.evaluate(followLink, source.replace(/^docs(.*)\.md$/, '$1.html'))
    const filesShown = () => shown.evaluateAll((all) => all.map(({ dataset }) => `docs/${dataset.file}`))
    await expect.poll(filesShown, { message: source }).toEqual(files)
    await expect.poll(() => shown.evaluateAll(faultsOf), { message: source }).toEqual([])
  }
})

test('an example follows the theme of the site, and takes none of its styles', async () => {
  const page = await open('getting-started.html', { colorScheme: 'dark' })
  const grid = page.locator('.live-example .wn-grid').first()
  const textColour = () => grid.evaluate((element) => getComputedStyle(element).color)
  await expect.poll(textColour).toBe('rgb(230, 233, 239)')
  await page.getByRole('switch').first().click()
  await expect.poll(textColour).toBe('rgb(27, 33, 48)')

  const indentOfListIn = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((parent) => getComputedStyle(parent.appendChild(document.createElement('ul'))).paddingLeft)
  expect(await indentOfListIn('.vp-doc')).toBe('20px')
  expect(await indentOfListIn('.live-example')).toBe('40px')
})

test('the search finds a prop', async () => {
  const page = await open('limits.html')
  await page.waitForLoadState('networkidle')
  await page.getByRole('button', { name: 'Search' }).click()
  await page.getByRole('searchbox').fill('cascadeSelection')
  await page.locator('.VPLocalSearchBox a[href^="/reference/WnTreeGrid"]').first().click()
  await expect.poll(() => page.locator('h1').innerText()).toContain('WnTreeGrid')
})
