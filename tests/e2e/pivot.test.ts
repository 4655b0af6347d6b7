import { expect, inject, test } from 'vitest'
import { renderToString } from 'vue/server-renderer'
import { importFixture, openPlayground } from '../support/page'
import ServedPivots, { createApp } from './served-pivots.fixture.vue'

const patiently = { timeout: 60_000 }

/** The first cells of the first rows, and of the grand total. */
const linesOf = (table, cells = 3) =>
  table.evaluate((element, count) => {
    const rows = [...element.querySelectorAll('[data-section="body"]')].slice(0, 4)
    return [...rows, ...element.querySelectorAll('[data-section="bottom"]')].map((row) =>
      [...row.children].slice(0, count).map((cell) => cell.textContent.trim()),
    )
  }, cells)

test.each(['browser', 'database'])('adds the flights up in the %s, and drills through', async (where) => {
  const page = await openPlayground('pivot')
  const flights = await (await fetch(`${inject('pagesUrl')}data/flights-20k.json`)).json()
  const total = (own, field) => own.reduce((sum, flight) => sum + flight[field], 0)
  const among = (own, field, value) => own.filter((flight) => flight[field] === value)
  const inJanuary = (own) => own.filter(({ date }) => /^2001.01/.test(date))
  function line(label, all) {
    const own = inJanuary(all)
    const delay = (total(own, 'delay') / own.length).toLocaleString('en', {
      minimumFractionDigits: 2,
      maximumFractionDigits: 2,
    })
    return own.length ? [label, total(own, 'distance').toLocaleString('en'), delay] : [label, '', '']
  }
  const keysOf = (own, field) => [...new Set(own.map((flight) => flight[field]))].sort()
  const origins = keysOf(flights, 'origin')
    .map((origin) => [origin, among(flights, 'origin', origin)])
    .sort(([, a], [, b]) => total(b, 'distance') - total(a, 'distance'))
  const grandTotal = line('Grand total', flights)

  const actions = []
  page.on(
    'request',
    (request) => request.url().includes('/api/flights') && actions.push(request.postDataJSON().action),
  )
  await page.getByLabel('Add up').selectOption(where)
  const table = page.getByRole('treegrid', { name: 'Flights' })
  await expect.poll(() => actions.length, patiently).toBe(where === 'database' ? 4 : 0)
  await expect.poll(() => table.getAttribute('aria-busy'), patiently).toBe('false')
  expect(await linesOf(table)).toEqual([...origins.slice(0, 4).map((one) => line(...one)), grandTotal])

  const [[name, busiest]] = origins
  await table.getByRole('rowheader', { name }).click()
  const destinations = keysOf(busiest, 'destination')
    .slice(0, 3)
    .map((key) => line(key, among(busiest, 'destination', key)))
  await expect
    .poll(() => linesOf(table), patiently)
    .toEqual([line(name, busiest), ...destinations, grandTotal])
  expect(actions).toEqual(Array(where === 'database' ? 6 : 0).fill('aggregate'))

  await page.keyboard.press('ArrowRight')
  await page.keyboard.press('Enter')
  await page
    .getByRole('dialog', { name: `${name} · January 2001` })
    .getByText(`${inJanuary(busiest).length} rows`)
    .waitFor(patiently)
})

test('hydrates the tables that a server rendered, without asking again', async () => {
  const { app, pinia } = createApp(ServedPivots)
  const html = await renderToString(app)
  expect(html.match(/>32</g)).toHaveLength(4)
  const page = await openPlayground('chips')
  const fixture = await importFixture(page, 'served-pivots')
  const isKept = await fixture.evaluate(
    async (pivots, [html, state]) => {
      const host = Object.assign(document.createElement('div'), { innerHTML: html })
      document.body.replaceChildren(host)
      const cells = [...host.querySelectorAll('[role=gridcell]')]
      pivots.createApp(pivots.default, JSON.parse(state)).app.mount(host)
      await new Promise((resolve) => setTimeout(resolve, 200))
      return cells.every((cell) => cell.isConnected)
    },
    [html, JSON.stringify(pinia.state.value)],
  )
  expect([isKept, await fixture.evaluate(({ asked }) => asked)]).toEqual([true, []])
  for (const name of ['Served array', 'Served source']) {
    const table = page.getByRole('treegrid', { name })
    await table.getByRole('rowheader', { name: 'oak' }).click()
    await expect.poll(async () => (await linesOf(table, 4))[1]).toEqual(['holm', '', '12', '12'])
  }
})
