import { readFileSync } from 'node:fs'
import { createServer } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { openPage, openPlayground, violationsOf } from '../support/page'

// The other tests run on a build, which is quicker.
test('the server of `npm start` opens on the overview, which leads to the page for a CSV file', async () => {
  const server = await createServer({
    configFile: 'playground/vite.config.ts',
    cacheDir: '../node_modules/.vite/e2e',
    logLevel: 'error',
    server: { port: 0, watch: null, hmr: false },
  })
  onTestFinished(() => server.close())
  await server.listen()
  const page = await openPage(server.resolvedUrls.local[0])
  await page.getByRole('gridcell', { name: 'Avatar' }).waitFor()
  await page.getByRole('link', { name: 'Try your own CSV' }).click()
  await page.getByText('6,508 rows', { exact: true }).first().waitFor()
})

test('the code beside a page is its own source, and follows to the next page', async () => {
  const page = await openPlayground('overview')
  const expectShown = (folder, name) =>
    expect
      .poll(() => page.getByRole('group', { name }).textContent())
      .toBe(readFileSync(`playground/pages/${folder}/${name}`, 'utf8'))
  await page.getByRole('button', { name: 'Code' }).click()
  await expectShown('overview', 'OverviewPage.vue')
  await page.getByRole('button', { name: 'films.ts' }).click()
  await expectShown('overview', 'films.ts')
  expect(await violationsOf(page)).toEqual([])
  await page.getByRole('link', { name: 'Chips' }).click()
  await expectShown('chips', 'ChipsPage.vue')
})

test('groups, a range and the context menu satisfy axe together, dark and right to left', async () => {
  const page = await openPlayground('overview', { colorScheme: 'dark', reducedMotion: 'reduce' })
  await page.getByLabel('Language').selectOption('ar')
  const cell = (name) => page.getByRole('gridcell', { name, exact: true })
  await cell('Avatar').click()
  await cell('Aliens').click({ modifiers: ['Shift'] })
  await cell('Titanic').click({ button: 'right' })
  await page.getByRole('menuitem').first().click({ trial: true })
  expect(await violationsOf(page)).toEqual([])
})
