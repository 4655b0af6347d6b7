import { expect, test } from 'vitest'
import { renderToString } from 'vue/server-renderer'
import { importFixture, moveThumb, openPlayground, violationsOf } from '../support/page'
import ServedLists, { createApp } from './served-lists.fixture.vue'

async function openDemo(name, label) {
  const page = await openPlayground('virtual-list')
  await page.getByRole('button', { name }).click()
  const list = page.getByLabel(label, { exact: true })
  await list.waitFor()
  return { page, list }
}

async function expectAccessible(page) {
  expect(await violationsOf(page, '.list-demo')).toEqual([])
}

async function bottomGap(list, item) {
  const [outer, inner] = [await list.boundingBox(), await item.boundingBox()]
  return Math.abs(outer.y + outer.height - inner.y - inner.height)
}

test('searches places from the far end of the list', async () => {
  const { page, list } = await openDemo('Search', 'Places')
  await page.getByRole('button', { name: 'Last' }).click()
  const count = await list.getByRole('listitem').first().getAttribute('aria-setsize')
  await expect.poll(() => bottomGap(list, list.locator(`[aria-posinset="${count}"]`))).toBeLessThanOrEqual(1)
  await page.getByRole('searchbox').fill('sao paulo')
  await expect.poll(() => list.getByRole('listitem').first().innerText()).toContain('São Paulo')
  await expectAccessible(page)
})

test('loads older messages above without moving the one in view', async () => {
  const { page, list } = await openDemo('Chat', 'Messages')
  await expect.poll(() => bottomGap(list, list.locator('[data-id="19999"]'))).toBeLessThanOrEqual(1)
  expect(await page.getByRole('status').innerText()).toBe('40 messages')
  await list.evaluate((element) => (element.scrollTop = 0))
  await page.getByText('80 messages').waitFor()
  const oldest = await list.locator('[data-id="19960"]').boundingBox()
  expect(Math.abs(oldest.y - (await list.boundingBox()).y)).toBeLessThanOrEqual(1)

  await page.getByLabel('Write a message').fill('<b>Hello</b>')
  await page.keyboard.press('Enter')
  await expect
    .poll(() => bottomGap(list, list.locator('[data-own]', { hasText: '<b>Hello</b>' })))
    .toBeLessThanOrEqual(1)
  await expectAccessible(page)
})

test('scrolls both ways to the last cell', async () => {
  const { page, list } = await openDemo('Two-way', 'Distances')
  const last = await list.getAttribute('aria-rowcount')
  await list.evaluate((element) => element.scrollTo(1e9, 1e9))
  const cell = list.locator(`[aria-rowindex="${last}"] [aria-colindex="${last}"]`)
  expect(await cell.innerText()).toBe('0')
  const header = list.locator(`[role=columnheader][aria-colindex="${last}"]`)
  expect((await cell.boundingBox()).x).toBe((await header.boundingBox()).x)
  await expectAccessible(page)
})

test('reaches the ten millionth item by dragging the scrollbar', async () => {
  const { page, list } = await openDemo('Ten million', 'Numbers and their factors')
  const { x, y, width, height } = await list.boundingBox()
  await list.getByText('Prime').first().waitFor()
  await page.mouse.move(x + width - 7, y + 24)
  await page.mouse.down()
  await moveThumb(page, x + width - 7, y + height / 2, 5)
  const firstDrawn = async () => +(await list.getByRole('listitem').first().getAttribute('aria-posinset'))
  await expect.poll(async () => Math.abs((await firstDrawn()) - 5e6)).toBeLessThan(2e5)
  await page.waitForTimeout(400)
  await moveThumb(page, x + width - 7, y + height, 5)
  await page.mouse.up()
  const last = list.getByRole('listitem').filter({ hasText: /10,000,000\s*2 × 2/ })
  await expect.poll(() => bottomGap(list, last)).toBeLessThanOrEqual(1)
  await expectAccessible(page)
})

test('hydrates what a server rendered, and scrolls on from there', async () => {
  const html = await renderToString(createApp(ServedLists))
  const { page } = await openDemo('Ten million', 'Numbers and their factors')
  const fixture = await importFixture(page, 'served-lists')
  const served = await fixture.evaluate((lists, html) => {
    const host = document.body.appendChild(document.createElement('div'))
    host.innerHTML = html
    const item = host.querySelector('[data-index="2"]')
    lists.createApp(lists.default).mount(host)
    return [item.textContent, item.isConnected]
  }, html)
  expect(served).toEqual(['Item 2', true])
  await page.locator('#measured').press('End')
  await page.getByText('Item 999').waitFor()
})
