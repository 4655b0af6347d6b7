import { expect, test } from 'vitest'
import { renderToString } from 'vue/server-renderer'
import { importFixture, openPlayground } from '../support/page'
import ServedDetails, { createApp } from './served-details.fixture.vue'

const patiently = { timeout: 60_000 }

test('opens a country, and sorts and pages its places in the database', async () => {
  const page = await openPlayground('row-detail')
  const japan = page.locator('[data-section="body"]', { has: page.getByText('Japan', { exact: true }) })
  await japan.getByRole('button', { name: 'Row details' }).click(patiently)
  const places = page.getByRole('grid', { name: 'Places in Japan' })
  const names = () => places.locator('[data-section="body"] > [data-field="name"]').allInnerTexts()
  await expect.poll(names, patiently).toEqual(['Tokyo', 'Yokohama', 'Osaka', 'Nagoya', 'Sapporo'])
  await page
    .locator('[data-kind="detail"]', { has: places })
    .getByRole('button', { name: 'Next page' })
    .click()
  await expect.poll(names, patiently).toContain('Kyoto')
  await places.getByRole('columnheader', { name: 'Place' }).click()
  await expect.poll(async () => (await names()).map((name) => name[0]).join(''), patiently).toBe('AAAAA')
  await page.getByRole('button', { name: 'Close all' }).click()
  await expect.poll(() => page.locator('[data-kind="detail"]').count()).toBe(0)
})

test('hydrates an open detail that a server rendered, and makes room for it', async () => {
  const html = await renderToString(createApp(ServedDetails).app)
  expect(html).toContain('aria-label="About oak"')
  const page = await openPlayground('chips')
  const fixture = await importFixture(page, 'served-details')
  const served = await fixture.evaluateHandle((details, markup) => {
    document.body.insertAdjacentHTML('beforeend', `<div id="served">${markup}</div>`)
    const detail = document.querySelector('#served [data-kind="detail"]')
    details.createApp(details.default).app.mount('#served')
    return detail
  }, html)
  const distanceToNextRow = (detail) => detail.nextElementSibling.offsetTop - detail.offsetTop
  await expect.poll(() => served.evaluate(distanceToNextRow)).toBe(153)
})
