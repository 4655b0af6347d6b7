import { expect, test } from 'vitest'
import { openPlayground } from '../support/page'

test('a note is typed and kept while the feed moves the totals', async () => {
  const page = await openPlayground('live')
  const total = () => page.locator('[data-section="summary"] [data-field="volume"]').textContent()
  const cell = page.locator('[data-section="body"][data-index="2"] [data-field="note"]')
  await page.getByRole('columnheader', { name: 'Symbol' }).click()
  await cell.dblclick()
  const editor = page.locator('[data-editing] input')
  await editor.pressSequentially('bu')
  await expect.poll(total).toMatch(/\d/)
  await expect.poll(total).not.toBe(await total())
  await page.keyboard.type('y')
  expect(await editor.inputValue()).toBe('buy')
  await page.keyboard.press('Enter')
  await expect.poll(total).not.toBe(await total())
  await page.getByRole('gridcell', { name: 'buy', exact: true }).waitFor()
  await page.locator('[data-flash]').first().waitFor()
})
