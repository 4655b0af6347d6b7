import { expect, test } from 'vitest'
import { openPlayground, violationsOf } from '../support/page'
import { createPointer } from '../support/pointer'

const labels = (page, name) =>
  page.getByLabel(name, { exact: true }).locator('.wn-chip-label').allInnerTexts()

async function pointIn(locator, across = 0.5) {
  const { x, y, width, height } = await locator.boundingBox()
  return { x: x + width * across, y: y + height / 2 }
}

test('recipients are typed, corrected and removed from the keyboard', async () => {
  const page = await openPlayground('chips')
  const field = page.getByRole('textbox', { name: 'Cc' })
  await field.fill('press@example.com; nonsense legal@example.com')
  await field.press('Enter')
  await expect.poll(() => labels(page, 'Cc recipients')).toEqual(['press@example.com', 'legal@example.com'])
  expect(await field.inputValue()).toBe('nonsense')
  await page.getByText('“nonsense” is not an email address.').waitFor()
  await field.clear()
  for (let press = 0; press < 3; press++) await page.keyboard.press('Backspace')
  await page.keyboard.type('help@example.com,')
  await expect.poll(() => labels(page, 'Cc recipients')).toEqual(['help@example.com'])
})

test.each([
  ['mouse', {}],
  ['touch', { hasTouch: true, isMobile: true, viewport: { width: 375, height: 740 } }],
])('a recipient is dragged from To to Cc by %s', async (device, context) => {
  const page = await openPlayground('chips', context)
  const session = await page.context().newCDPSession(page)
  const pointer = createPointer((method, params) => session.send(method, params), device)
  await page.waitForFunction(() => document.querySelector('.wn-chips-area-list')?.__draggable_component__)
  const chip = page.getByText('sales@example.com')
  await pointer.down(await pointIn(chip, 0.2))
  await page.locator('.wn-chips-area-held').waitFor()
  await pointer.moveTo(await pointIn(chip, 0.8), 2)
  await page.locator('.wn-chips-area-floating').waitFor()
  await pointer.moveTo(await pointIn(page.getByRole('textbox', { name: 'Cc' })))
  await expect.poll(() => labels(page, 'Cc recipients')).toEqual(['sales@example.com'])
  await pointer.up()
  await page.getByText('sales@example.com moved to position 1 of 1').waitFor()
  expect(await labels(page, 'To recipients')).toEqual(['support@example.com', 'billing@example.org'])
  expect(await page.locator('main').evaluate((main) => main.scrollWidth - main.clientWidth)).toBe(0)
})

test('the sort order sorts the table', async () => {
  const page = await openPlayground('chips')
  const first = () => page.locator('td').first().innerText()
  await expect.poll(first).toBe('Earth')
  await page.getByRole('gridcell', { name: 'Planet, ascending', exact: true }).click()
  await expect.poll(first).toBe('Venus')
  await page.keyboard.press('ArrowLeft')
  await page.keyboard.press('Shift+ArrowLeft')
  await expect.poll(first).toBe('Saturn')
  expect(await labels(page, 'Sort order')).toEqual(['Kind', 'Rings', 'Planet'])
})

test.each(['light', 'dark'])('the page satisfies axe in the %s theme', async (colorScheme) => {
  const page = await openPlayground('chips', { colorScheme })
  await page.getByRole('listbox', { name: 'Topics' }).waitFor()
  expect(await violationsOf(page)).toEqual([])
})
