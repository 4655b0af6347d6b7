import { expect, test } from 'vitest'
import { renderToString } from 'vue/server-renderer'
import { servedApp } from '../../src/composables/remote/served-app.fixture'
import { importFixture, moveThumb, openPlayground, violationsOf } from '../support/page'

async function openRemote(context = {}) {
  const page = await openPlayground('remote', context)
  const grid = page.getByRole('grid', { name: 'Places' })
  const names = () => grid.locator('[data-section=body] > [aria-colindex="1"]').allInnerTexts()
  // The total comes after the rows.
  const idle = () =>
    page.locator('[role=grid][aria-busy=false]:not([aria-rowcount="-1"])').waitFor({ timeout: 90_000 })
  const choose = (name, label) => page.getByRole('combobox', { name, exact: true }).selectOption({ label })
  await idle()
  return { page, grid, names, idle, choose }
}

test('one query shows the same rows and summaries from the array and from PostgreSQL in each mode', async () => {
  const { page, grid, names, idle, choose } = await openRemote()
  await page.getByRole('searchbox').fill("d'al")
  const population = grid.getByRole('columnheader', { name: 'Population' })
  await grid.getByRole('columnheader', { name: 'Name' }).click()
  await population.click()
  await population.click()
  const panel = (name) => page.getByRole('group', { name }).innerText()
  await expect.poll(() => panel('SQL')).toMatch(/WHERE[^]*"population" DESC/)
  expect(await panel('OData')).toContain("'d''al'")
  await idle()
  const first = (await names()).slice(0, 8)
  expect(first.filter((name) => /d'al/i.test(name))).toHaveLength(8)
  const count = await grid.getAttribute('aria-rowcount')
  const figures = () => grid.locator('.wn-grid-summary-value').allInnerTexts()
  await expect.poll(async () => (await figures()).join(' ')).toMatch(/^\d{2,3}( -?[\d,.]+°?){4}$/)
  const summaries = await figures()

  for (const mode of ['Array', 'SQL, infinite', 'SQL, paging']) {
    await choose('Rows', mode)
    await idle()
    await expect.poll(async () => (await names()).slice(0, 8)).toEqual(first)
    expect(await grid.getAttribute('aria-rowcount')).toBe(count)
    await expect.poll(figures).toEqual(summaries)
  }
})

test('dragging the scrollbar to the last place takes a handful of requests', async () => {
  const { page, grid, idle } = await openRemote()
  const { x, y, width, height } = await grid.boundingBox()
  await page.mouse.move(x + width - 7, y + 24)
  await page.mouse.down()
  await moveThumb(page, x + width - 7, y + height, 30)
  await page.mouse.up()
  const last = grid.locator(`[aria-rowindex="${await grid.getAttribute('aria-rowcount')}"]`)
  await expect.poll(() => last.innerText()).toMatch(/\p{L}/u)
  await idle()
  const requests = await page.getByText('Requests:').innerText()
  expect(Number(requests.match(/\d+/)[0])).toBeLessThan(10)
})

test.each(['light', 'dark'])(
  'a failed page is retried, and satisfies axe in the %s theme',
  async (colorScheme) => {
    const { page, names, idle, choose } = await openRemote({ colorScheme })
    await choose('Rows', 'SQL, paging')
    await idle()
    await choose('Network', 'Failing')
    await page.getByRole('button', { name: 'Next page' }).click()
    await page.getByRole('alert').waitFor()
    expect(await violationsOf(page)).toEqual([])
    await choose('Network', 'Fast')
    await page.getByRole('button', { name: 'Retry' }).click()
    await expect.poll(async () => (await names())[0]).toMatch(/\p{L}/u)
    await page.getByText(/^26–50 of 135,/).waitFor()
  },
)

test('hydrates the rows that a server rendered, with no second request', async () => {
  const firstRows = {
    virtual: 'Row 499',
    infinite: 'Row 0',
    paging: 'Row 494',
    list: 'Row 0',
    'own markup': 'Row 0',
  }
  const page = await openPlayground('chips', { timezoneId: 'Pacific/Auckland' })
  const fixture = await importFixture(page, 'served-app')
  const checks = []
  for (const [view, first] of Object.entries(firstRows)) {
    const server = servedApp(view)
    const html = await renderToString(server.app)
    expect([html.match(/Row \d+/)[0], server.source.requests.length], view).toEqual([first, 1])

    const check = await fixture.evaluateHandle(
      ({ servedApp }, { view, html, state, first }) => {
        const { app, source, pinia } = servedApp(view)
        pinia.state.value = JSON.parse(state)
        const host = document.body.appendChild(document.createElement('div'))
        host.innerHTML = html
        const cell = [...host.querySelectorAll('*')].findLast(
          ({ textContent }) => textContent.trim() === first,
        )
        app.mount(host)
        return () => ({
          isKept: cell.isConnected,
          total: host.querySelector('output').textContent,
          requests: source.requests,
          holdsRows: JSON.stringify(pinia.state.value).includes(first),
        })
      },
      { view, html, first, state: JSON.stringify(server.pinia.state.value) },
    )
    checks.push([view, check])
  }
  // Longer than the debounce, and one wait for all the views.
  await page.waitForTimeout(600)
  for (const [view, check] of checks)
    expect(await check.evaluate((run) => run()), view).toEqual({
      isKept: true,
      total: '500',
      requests: [],
      holdsRows: false,
    })
})
