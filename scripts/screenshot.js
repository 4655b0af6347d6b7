// Takes the README's picture, of the playground's opening screen: node scripts/screenshot.js
import { chromium } from 'playwright'
import { createServer, runnerImport } from 'vite'

const { module: support } = await runnerImport('./tests/support/find-chromium.ts')
const server = await createServer({ configFile: 'playground/vite.config.ts', server: { port: 0 } })
await server.listen()
const browser = await chromium.launch(support.launchOptions())
try {
  const page = await browser.newPage({ viewport: { width: 1400, height: 800 }, locale: 'en-US' })
  await page.goto(server.resolvedUrls.local[0])
  await page.locator('[data-kind="group"]').first().waitFor()
  await page.getByRole('button', { name: 'Export' }).waitFor()
  await page.waitForLoadState('networkidle')
  await page.screenshot({ path: 'docs/screenshot.png' })
} finally {
  await browser.close()
  await server.close()
}
