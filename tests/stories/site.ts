import { readFileSync } from 'node:fs'
import { chromium } from 'playwright'
import { preview } from 'vite'
import { afterAll, beforeAll } from 'vitest'
import { launchOptions } from '../support/find-chromium'
import { openPage } from '../support/page'

const outDir = '.histoire/dist'

export const { stories } = JSON.parse(readFileSync(`${outDir}/histoire.json`, 'utf8'))

/** Serves what `npm run build:stories` wrote, and returns a function that opens a path of it for one test. */
export function serveSite() {
  let server, browser
  beforeAll(async () => {
    server = await preview({ configFile: false, build: { outDir }, preview: { host: '127.0.0.1', port: 0 } })
    browser = await chromium.launch(launchOptions())
  })
  afterAll(() => Promise.all([browser.close(), server.close()]))
  return (path, options) => openPage(server.resolvedUrls.local[0] + path, options, browser)
}

/** Opens a variant of a story, the first by default, with its controls. */
export async function openStory(open, title, variantTitle = undefined) {
  const { id, variants } = stories.find((story) => story.title === title)
  const variant = variantTitle ? variants.find((other) => other.title === variantTitle) : variants[0]
  const page = await open(`story/${id}?variantId=${variant.id}`)
  const control = (name) => page.locator(`.histoire-wrapper:has(> span:first-child:text-is("${name}"))`)
  return { page, control, frame: page.frameLocator('[data-test-id="preview-iframe"]') }
}
