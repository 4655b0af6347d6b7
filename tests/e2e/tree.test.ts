import { expect, test } from 'vitest'
import { renderToString } from 'vue/server-renderer'
import { importFixture, openPlayground } from '../support/page'
import ServedTrees, { createApp } from './served-trees.fixture.vue'

const patiently = { timeout: 60_000 }
const rowOf = (page, name) =>
  page.locator('[data-section="body"]', { has: page.getByText(name, { exact: true }) })

/** A dash for each level, and brackets around a dimmed row. */
const linesOf = (scope) =>
  scope.locator('[data-section="body"]').evaluateAll((rows) =>
    rows
      .map((row) => {
        const name = row.querySelector('.wn-grid-text')?.textContent
        return '-'.repeat(row.ariaLevel - 1) + (row.hasAttribute('data-ancestor-only') ? `(${name})` : name)
      })
      .join(' '),
  )

const chooseFlare = (page) => page.getByLabel('Tree').selectOption('flare')

async function filterByName(page, text) {
  await page.getByRole('button', { name: 'Filter Name' }).click()
  await page.locator('.wn-filter-row input:focus').fill(text)
}

test('filters the same tree in the browser and in the database', async () => {
  const page = await openPlayground('tree')
  await chooseFlare(page)
  for (const from of ['array', 'database', 'pages']) {
    await page.getByLabel('From').selectOption(from)
    await page.getByLabel('A filter keeps').selectOption('withAncestors')
    await expect.poll(() => linesOf(page), patiently).toMatch(/^flare -analytics -animate/)
    await filterByName(page, 'cluster')
    const matches = ['AgglomerativeCluster', 'HierarchicalCluster']
    await expect
      .poll(() => linesOf(page), patiently)
      .toBe(`(flare) -(analytics) --cluster ---${matches.join(' ---')}`)
    await page.getByLabel('A filter keeps').selectOption('matchesOnly')
    await expect.poll(() => linesOf(page), patiently).toBe(`cluster -${matches.join(' -')}`)
  }
}, 120_000)

test('saves a child in the database, and deletes it with its parent', async () => {
  const page = await openPlayground('tree')
  async function addChild(parent, name) {
    await rowOf(page, parent).getByText(parent).click(patiently)
    await page.getByRole('button', { name: 'Add child' }).click()
    await page.locator('[data-editing] input:focus').fill(name)
    await page.keyboard.press('Enter')
    await save()
  }
  async function save() {
    await page.getByRole('button', { name: 'Save' }).click()
    await page.getByText('No unsaved changes').waitFor()
  }
  await chooseFlare(page)
  await page.getByLabel('From').selectOption('database')
  await addChild('flex', 'widgets')
  await addChild('widgets', 'Slider')
  await page.reload()
  await chooseFlare(page)
  await page.getByLabel('From').selectOption('database')
  await page.getByText('254 rows').first().waitFor()
  await rowOf(page, 'flex').getByText('flex').click()
  await page.keyboard.press('ArrowRight')
  await rowOf(page, 'widgets').getByRole('checkbox').click()
  await page.getByRole('button', { name: 'Delete' }).click()
  await save()
  await page.getByText('252 rows').first().waitFor()
  expect(await linesOf(page)).toContain('-flex --FlareVis -physics')
}, 120_000)

test('finds a place under its region and country', async () => {
  const page = await openPlayground('tree')
  await rowOf(page, 'China').waitFor(patiently)
  await filterByName(page, 'Ouistreham')
  await expect.poll(() => linesOf(page), patiently).toMatch(/^\(France\) -\([\w ]+ region\) --Ouistreham$/)
}, 120_000)

test('hydrates the trees that a server rendered, and goes on to load children', async () => {
  const { app, pinia } = createApp(ServedTrees)
  const html = await renderToString(app)
  expect(html.match(/aria-expanded="true"/g)).toHaveLength(2)
  const page = await openPlayground('chips')
  const fixture = await importFixture(page, 'served-trees')
  await fixture.evaluate(
    (trees, [html, state]) => {
      const host = document.body.appendChild(document.createElement('div'))
      host.innerHTML = html
      trees.createApp(trees.default, JSON.parse(state)).app.mount(host)
    },
    [html, JSON.stringify(pinia.state.value)],
  )
  for (const name of ['Served array', 'Served source']) {
    await expect.poll(() => linesOf(page.getByLabel(name))).toBe('plants -oak')
  }
})
