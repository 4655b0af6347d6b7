// Runs the files in docs/recipes as a user would: in a new app that has installed the packed kit.
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright'
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from 'vitest'
import { columnOf, newApp } from '../package/new-app'
import { launchOptions } from '../support/find-chromium'
import { openPage } from '../support/page'
import { groupsOf, useSalesPage } from './sales-page'

const app = newApp('tests/recipes')
const [recipes, folderOf] = ['docs/recipes', (name) => join(app.folder, name)]

// Each recipe starts from the app of the Express recipe, and replaces some of its files.
for (const name of [
  'express',
  'hono',
  'rest-api',
  'web-worker',
  'saved-views',
  'testing',
  'tailwind',
  'vuetify',
]) {
  for (const file of ['index.html', 'public'])
    cpSync(folderOf(file), folderOf(`${name}/${file}`), { recursive: true })
  for (const layer of [`${recipes}/express`, `${recipes}/${name}`].filter(existsSync))
    cpSync(layer, folderOf(name), { recursive: true })
}
cpSync('docs/examples/SavedViews.vue', folderOf('saved-views/src/App.vue'))

let browser, checks
beforeAll(async () => {
  await app.install(inject('packageSpec'))
  browser = await chromium.launch(launchOptions())
  // These need no browser, and run beside the tests that do.
  const outputOf = (...command) => app.run(...command).catch(({ message }) => message)
  const types = outputOf('vue-tsc')
  checks = { types, tests: types.then(() => outputOf('vitest', 'run', '--root=testing', '--no-color')) }
})
afterAll(async () => {
  await Promise.all([browser?.close(), checks?.tests])
  app.remove()
})

async function serve(command, env) {
  const server = await app.serve(command, env)
  onTestFinished(async () => {
    await server.stop()
    expect(server.errors).toBe('')
  })
  return server
}

/** Starts a recipe's Vite server, and its API if it has one. */
async function open(name, { hasApi = false, expectedErrors = undefined } = {}) {
  const api = hasApi && (await serve(() => [`${name}/server/index.js`]))
  const vite = (port) => ['node_modules/.bin/vite', name, '--host=127.0.0.1', `--port=${port}`]
  const { url } = await serve(vite, api ? { API_PORT: new URL(api.url).port } : {})
  return openPage(url, { viewport: { width: 1000, height: 700 } }, browser, expectedErrors)
}

async function filterBy(page, header, text) {
  await page.getByRole('button', { name: `Filter ${header}` }).click()
  await page.locator('.wn-grid').getByRole('textbox').fill(text)
}

test('all that the kit brings with it is locked', () => expect(app.unlocked()).toEqual([]))

test.each(['express', 'hono'])('%s serves a table that is grouped, edited and added to', async (name) => {
  await useSalesPage(await open(name, { hasApi: true }))
})

test('a REST API is paged, sorted and filtered', async () => {
  const page = await open('rest-api', { hasApi: true })
  const first = async () => (await columnOf(page))[0]
  await expect.poll(first).toBe('Bolt 1')
  await page.getByRole('button', { name: 'Next page' }).click()
  await expect.poll(first).toBe('Nut 26')
  await page.getByRole('columnheader', { name: 'Name' }).first().click()
  await page.getByRole('columnheader', { name: 'Name' }).first().click()
  await expect.poll(first).toBe('Washer 999')
  await filterBy(page, 'Name', 'rivet 10')
  await expect.poll(() => columnOf(page)).toEqual(['Rivet 108', 'Rivet 104', 'Rivet 1000', 'Rivet 100'])

  const load = (filter) =>
    page.evaluate(
      `import('/src/products.ts').then(({ products }) => products.load(${JSON.stringify({ filter })}))`,
    )
  const rule = { field: 'id', condition: 'in', value: [2, 999] }
  expect(await load({ operator: 'and', operands: [rule] })).toMatchObject({ rows: [{ id: 2 }, { id: 999 }] })
  await expect(load({ operator: 'or', operands: [rule, rule] })).rejects.toThrow(/with "or"/)
})

test('a source in a worker is sorted, filtered, summed up and grouped', async () => {
  const page = await open('web-worker')
  await expect.poll(() => columnOf(page)).toContain('Sensor 0')
  await page.getByRole('columnheader', { name: 'Level' }).click()
  await expect.poll(async () => (await columnOf(page, 2)).slice(0, 2)).toEqual(['0', '0'])
  await filterBy(page, 'Sensor', 'sensor 49')
  await expect.poll(async () => [...new Set(await columnOf(page))]).toEqual(['Sensor 49'])
  await page.getByRole('button', { name: 'Group by' }).click()
  await page.locator('[role^="menuitem"]', { hasText: 'Sensor' }).click()
  await expect.poll(() => groupsOf(page)).toEqual([expect.stringMatching(/Sensor 49.*1,000.*993/)])
})

test('a saved view opens after a reload, and a damaged one is reported', async () => {
  const page = await open('saved-views')
  const click = (name) => page.getByRole('button', { name, exact: true }).click()
  await filterBy(page, 'Title', 'ticket 6')
  await expect.poll(() => columnOf(page)).toEqual(['Ticket 6', 'Ticket 60'])
  await click('Group by')
  await page.locator('[role^="menuitem"]', { hasText: 'Team' }).click()
  await page.getByLabel('Name of the view').fill('Sixes')
  await click('Save view')

  await page.reload()
  await click('Sixes')
  await expect.poll(() => groupsOf(page)).toEqual([expect.stringMatching(/Search.*2/)])
  await click('Reset')
  await expect.poll(async () => (await columnOf(page)).slice(0, 2)).toEqual(['Ticket 1', 'Ticket 2'])

  await page.evaluate(() => localStorage.setItem('ticket-views', '[{"name":"New","state":{"version":9}}]'))
  await page.reload()
  await click('New')
  await page
    .getByRole('alert')
    .getByText(/version/)
    .waitFor()
})

const styleOf = (locator, property) =>
  locator.first().evaluate((element, name) => getComputedStyle(element)[name], property)

/** The grid's colours, and those that the framework itself gives for the same CSS values. */
async function expectColours(page, { surface, text, accent, scheme }) {
  const resolve = (value) =>
    page.locator('main').evaluate((main, color) => {
      const probe = main.appendChild(document.createElement('i'))
      probe.style.color = color
      const computed = getComputedStyle(probe).color
      probe.remove()
      return computed
    }, value)
  await page.getByRole('button', { name: /Name/ }).first().click()
  const [grid, menu] = [page.locator('.wn-grid'), page.getByRole('dialog')]
  const read = () =>
    Promise.all([
      styleOf(grid, 'backgroundColor'),
      styleOf(menu, 'backgroundColor'),
      styleOf(grid.getByRole('gridcell', { name: 'Bolt' }), 'color'),
      styleOf(menu.getByRole('button', { name: 'Apply' }), 'backgroundColor'),
      styleOf(grid, 'colorScheme'),
    ])
  const expected = await Promise.all([surface, surface, text, accent].map(resolve))
  expect(new Set(expected).size).toBe(3)
  await expect.poll(read).toEqual([...expected, scheme])
  expect(await styleOf(grid, 'fontFamily')).toBe(await styleOf(page.locator('main'), 'fontFamily'))
  await page.keyboard.press('Escape')
}

test("in Tailwind, the grid has the theme's colours, and utilities win", async () => {
  const page = await open('tailwind')
  const colours = (...names) => {
    const [surface, text, accent] = names.map((name) => `var(--color-${name})`)
    return { surface, text, accent }
  }
  await expectColours(page, { ...colours('white', 'zinc-900', 'teal-700'), scheme: 'light' })
  const soldOut = page.getByRole('gridcell', { name: '0', exact: true })
  const lightRed = await styleOf(soldOut, 'color')
  expect(await styleOf(page.locator('.wn-grid'), 'borderRadius')).toBe('16px')
  expect(await styleOf(soldOut, 'fontWeight')).toBe('600')

  await page.getByLabel('Dark').check()
  await expectColours(page, { ...colours('zinc-900', 'zinc-100', 'teal-400'), scheme: 'dark' })
  expect(await styleOf(soldOut, 'color')).not.toBe(lightRed)
})

test("in Vuetify, the grid follows the theme's colours", async () => {
  const page = await open('vuetify')
  const [surface, text, accent] = ['surface', 'on-surface', 'primary'].map(
    (name) => `rgb(var(--v-theme-${name}))`,
  )
  await expectColours(page, { surface, text, accent, scheme: 'light' })
  const light = await styleOf(page.locator('.wn-grid'), 'backgroundColor')

  await page.getByRole('button', { name: 'Switch theme' }).click()
  await expectColours(page, { surface, text, accent, scheme: 'dark' })
  expect(await styleOf(page.locator('.wn-grid'), 'backgroundColor')).not.toBe(light)
})

test('the recipes compile against the declarations', async () => expect(await checks.types).toBe(''))

test('the tests of the testing recipe pass, with no warning', async () => {
  const output = await checks.tests
  expect(output).toMatch(/Tests +2 passed \(2\)/)
  expect(output).not.toMatch(/warn|error/i)
})
