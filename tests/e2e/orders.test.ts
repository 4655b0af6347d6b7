import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openPlayground } from '../support/page'

async function openOrders() {
  const page = await openPlayground('orders')
  const grid = page.getByRole('grid', { name: 'Order lines' })
  const cell = (index, field) =>
    grid.locator(`[data-section="body"][data-index="${index}"] > [data-field="${field}"]`)
  const text = (index, field) => () => cell(index, field).innerText()
  await expect.poll(text(0, 'order'), { timeout: 60_000 }).toBe('1001')
  return { page, grid, cell, text }
}

test('the screen takes under 150 lines', () => {
  expect(readFileSync('playground/pages/orders/OrdersPage.vue', 'utf8').split('\n').length).toBeLessThan(150)
})

test('edits a line, whose total follows, and saves it under its two keys', async () => {
  const { page, cell, text } = await openOrders()
  await cell(4, 'quantity').dblclick()
  await cell(4, 'quantity').locator('input').fill('100')
  await page.keyboard.press('Enter')
  await expect.poll(text(4, 'total')).toBe('€6,200.00')
  await cell(4, 'status').dblclick()
  await cell(4, 'status').getByRole('combobox').fill('hold')
  await page.keyboard.press('Enter')
  await expect.poll(text(4, 'status')).toBe('On hold')

  const saving = page.waitForRequest((request) => request.method() === 'PATCH')
  await page.getByRole('button', { name: 'Save' }).click()
  expect((await saving).postDataJSON()).toEqual([
    { type: 'update', key: '[1004,2]', values: { quantity: 100, status: 'H' } },
  ])
  await page.getByText('No unsaved changes').waitFor()
  await page.reload()
  await expect.poll(text(4, 'total')).toBe('€6,200.00')

  // A shipped line is read-only, so a double click opens its order.
  await cell(3, 'quantity').dblclick()
  await page.getByRole('grid', { name: 'Lines of the order' }).getByText('€8,690.00').waitFor()
})

test('keeps the view in the address, through a reload and Back', async () => {
  const { page, grid, cell, text } = await openOrders()
  await cell(1, 'status').click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Filter by this value' }).click()
  await expect.poll(text(0, 'status')).toBe('Packing')
  await grid.getByRole('columnheader', { name: 'Total' }).getByText('Total').click()
  await expect.poll(text(0, 'total')).toBe('€27.50')
  await page.getByRole('button', { name: 'Next page' }).click()
  await page.getByText(/^51–100 of/).waitFor()
  await expect.poll(() => new URL(page.url()).search).toBe('?filter=status:equals!case:K&sort=total&page=2')

  await page.reload({ waitUntil: 'commit' })
  const asked = []
  page.on('request', (request) => request.url().includes('/api/orders') && asked.push(request.url()))
  await expect.poll(text(0, 'status')).toBe('Packing')
  // The page after it may have been fetched ahead.
  const pages = asked.map((url) => new URL(url).searchParams.get('page'))
  expect(pages.filter((number) => number !== '3')).toEqual(['2'])
  await page.goBack()
  await expect.poll(text(0, 'total')).toBe('€27.50')
})

test('moves a line in the queue by keyboard', async () => {
  const { page, cell, text } = await openOrders()
  const [first, second] = [await text(6, 'product')(), await text(7, 'product')()]
  await cell(6, 'order').click()
  for (const key of ['ArrowLeft', 'Space', 'ArrowDown', 'Space'])
    await page.keyboard.press(key, { delay: 100 })
  await expect.poll(text(7, 'product')).toBe(first)
  expect(await text(6, 'product')()).toBe(second)
  expect(second).not.toBe(first)
})

test('a row keeps the colour of its class, and hover and selection each tint it', async () => {
  const { page, cell } = await openOrders()
  const row = cell(0, 'product').locator('..')
  const looks = []
  const acts = [
    () => page.mouse.move(0, 0),
    () => cell(0, 'due').hover(),
    () => row.getByRole('checkbox').click(),
  ]
  for (const act of acts) {
    await act()
    looks.push(
      await row.evaluate((element) => ({
        background: getComputedStyle(element).backgroundColor,
        tint: getComputedStyle(element).boxShadow,
      })),
    )
  }
  expect(looks.map(({ background }) => background)).toEqual(Array(3).fill('rgb(255, 246, 224)'))
  expect(new Set(looks.map(({ tint }) => tint)).size).toBe(3)
})
