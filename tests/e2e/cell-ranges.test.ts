import { expect, test } from 'vitest'
import { openPlayground } from '../support/page'

test('a range is copied and pasted by keys, and a value that a column refuses is counted', async () => {
  const page = await openPlayground('cell-ranges')
  const cell = (index, field) =>
    page.locator(`[data-section="body"][data-index="${index}"] > [data-field="${field}"]`)
  await expect.poll(() => page.locator('.wn-range-summary').textContent()).toMatch(/Count 10/)
  const copied = await cell(0, 'destination').textContent()

  await cell(0, 'destination').click()
  await page.keyboard.press('Shift+ArrowRight')
  await page.keyboard.press('ControlOrMeta+c')
  await page.getByText('Cells copied: 2').waitFor({ state: 'attached' })
  await cell(2, 'origin').click()
  await cell(4, 'origin').click({ modifiers: ['Shift'] })
  await page.keyboard.press('ControlOrMeta+v')

  await expect
    .poll(() => page.locator('[data-kind="range"]').textContent())
    .toMatch(/Cells refused: 3.*three capitals/)
  expect(await cell(4, 'origin').textContent()).toBe(copied)
})
